val customers = spark.read
  .schema("""customer_id int, customer_fname string, customer_lname string, email string, password string,
    street string, city string, state string, zipcode string""")
  .csv("/public/retail_db/customers")

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

// Every condition goes on the orders before the anti join.
val purchases = orders.where(!$"order_status".isin("CANCELED", "SUSPECTED_FRAUD"))
  .where($"order_date".startsWith("2013-08"))
  .join(items, Seq("order_id"), "left_semi")

val inactive = customers.join(purchases, $"customer_id" === $"order_customer_id", "left_anti")
  .select($"customer_id", concat_ws(" ", $"customer_fname", $"customer_lname").as("customer_name"))

inactive.repartition(2).write.option("sep", "|").option("compression", "gzip").csv("/user/learner/inactive_customers")
