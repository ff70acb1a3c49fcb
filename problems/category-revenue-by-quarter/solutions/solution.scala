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

val categories = spark.read
  .schema("category_id int, department_id int, category_name string")
  .csv("/public/retail_db/categories")

val quarters = Seq("Q1", "Q2", "Q3", "Q4")
// A number plus null is null, so an empty quarter counts as 0 in the total.
val total = quarters.map(name => coalesce(col(name), lit(0))).reduce(_ + _)

val byQuarter = orders.where(!$"order_status".isin("CANCELED", "SUSPECTED_FRAUD"))
  .join(items, "order_id")
  .join(products, "product_id")
  .join(categories, "category_id")
  .withColumn("quarter", concat(lit("Q"), quarter($"order_date")))
  .groupBy($"category_name", year($"order_date").as("order_year"))
  .pivot("quarter", quarters)
  .agg(round(sum("subtotal"), 2))
  .withColumn("total_sales", round(total, 2))
  .orderBy($"total_sales".desc)

byQuarter.coalesce(1).write.option("header", true).csv("/user/learner/category_quarters")
