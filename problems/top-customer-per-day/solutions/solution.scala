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

val biggestOfDay = Window.partitionBy("order_date").orderBy($"total".desc)

// Rounding before the ranking lets equal amounts tie.
val winners = orders.where(!$"order_status".isin("CANCELED", "SUSPECTED_FRAUD"))
  .join(items, "order_id")
  .groupBy($"order_date", $"order_customer_id".as("customer_id"))
  .agg(round(sum("subtotal"), 2).as("total"))
  .withColumn("place", rank().over(biggestOfDay))
  .where($"place" === 1)
  .join(customers, "customer_id")
  .withColumn("customer_name", concat_ws(" ", $"customer_fname", $"customer_lname"))
  .select("order_date", "customer_id", "customer_name", "total")
  .orderBy("order_date")

winners.write.option("sep", "\t").option("compression", "snappy").csv("/user/learner/customer_of_the_day")
