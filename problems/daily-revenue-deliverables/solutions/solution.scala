import org.apache.spark.sql.functions._
import scala.sys.process._

val textPath = "/user/learner/daily_revenue_txt"
val avroPath = "/user/learner/daily_revenue_avro"
val copies = "/home/learner/daily_revenue"

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")
val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")
val products = spark.read
  .schema("product_id int, category_id int, product_name string, description string, price double, image string")
  .option("escape", "\"")
  .csv("file:///data/retail_db/products")

val sortKeys = Seq($"order_date".asc, $"daily_revenue_per_product".desc)
val dailyRevenue = orders.where($"order_status".isin("COMPLETE", "CLOSED"))
  .join(items, "order_id")
  .join(products, "product_id")
  .groupBy("order_date", "product_id", "product_name")
  .agg(sum("subtotal").as("daily_revenue_per_product"))
  .select("order_date", "daily_revenue_per_product", "product_name")
  .repartitionByRange(2, sortKeys: _*) // two ranges, each sorted, make two files that continue one another
  .sortWithinPartitions(sortKeys: _*)
  .cache()

dailyRevenue.write.csv(textPath)
dailyRevenue.write.format("avro").save(avroPath)

Seq("mkdir", "-p", copies).!!
Seq("hdfs", "dfs", "-get", textPath, avroPath, copies).!!

// Whatever this file is called, it is the only Scala file in the home folder.
Seq("bash", "-c", "cp /home/learner/*.scala /home/learner/daily_revenue_solution.txt").!!
