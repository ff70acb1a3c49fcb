val customers = spark.read
  .schema("""customer_id int, customer_fname string, customer_lname string, email string, password string,
    street string, city string, state string, zipcode string""")
  .csv("/public/retail_db/customers")

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val frequent = orders.where(!$"order_status".isin("CANCELED", "SUSPECTED_FRAUD"))
  .where($"order_date".startsWith("2013-08"))
  .groupBy($"order_customer_id".as("customer_id"))
  .agg(count("*").as("order_count"))
  .where($"order_count" >= 4)
  .join(customers, "customer_id")
  .select("customer_id", "customer_fname", "customer_lname", "order_count")
  .orderBy($"order_count".desc, $"customer_id")

frequent.write.option("sep", "\t").option("header", true).csv("/user/learner/frequent_customers")
