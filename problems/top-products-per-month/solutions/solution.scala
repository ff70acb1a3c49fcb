import org.apache.spark.sql.expressions.Window

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

val products = spark.read
  .schema("product_id int, category_id int, product_name string, description string, price double, image string")
  .option("escape", "\"")
  .csv("/public/retail_db/products")

val monthName = udf((number: Int) => java.time.Month.of(number).name.take(3).toLowerCase.capitalize)
// July occurs twice, so the year belongs in the partition.
val bestOfMonth = Window.partitionBy("order_year", "order_month").orderBy($"revenue".desc)

val topProducts = orders.where(!$"order_status".isin("CANCELED", "SUSPECTED_FRAUD"))
  .join(items, "order_id")
  .join(products, "product_id")
  .groupBy(year($"order_date").as("order_year"), month($"order_date").as("order_month"), $"product_name")
  .agg(round(sum("subtotal"), 2).as("revenue"))
  .withColumn("revenue_rank", dense_rank().over(bestOfMonth))
  .where($"revenue_rank" <= 5)
  .withColumn("order_month", monthName($"order_month"))
  .orderBy("order_year", "order_month", "revenue_rank")

topProducts.write.option("compression", "bzip2").json("/user/learner/monthly_top_products")
