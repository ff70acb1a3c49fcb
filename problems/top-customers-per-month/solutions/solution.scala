import org.apache.spark.sql.expressions.Window

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

val customers = spark.read
  .schema("""customer_id int, customer_fname string, customer_lname string, email string, password string,
    street string, city string, state string, zipcode string""")
  .csv("/public/retail_db/customers")

val biggestOfMonth = Window.partitionBy("order_month").orderBy($"total".desc)

// Group by the id: many customers share a name.
val winners = orders.where(!$"order_status".isin("CANCELED", "SUSPECTED_FRAUD"))
  .where(year($"order_date") === 2013)
  .join(items, "order_id")
  .groupBy(date_format($"order_date", "MMM").as("order_month"), $"order_customer_id")
  .agg(round(sum("subtotal"), 2).as("total"))
  .withColumn("total_rank", dense_rank().over(biggestOfMonth))
  .where($"total_rank" <= 3)
  .join(customers, $"order_customer_id" === $"customer_id")
  .withColumn("customer_name", concat_ws(" ", $"customer_fname", $"customer_lname"))
  .select("order_month", "customer_name", "total", "total_rank")
  .orderBy("order_month", "total_rank")

spark.sql("CREATE DATABASE loyalty")
winners.write.format("orc").saveAsTable("loyalty.top_customers")
