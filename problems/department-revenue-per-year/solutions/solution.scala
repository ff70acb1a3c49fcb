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

val departments = spark.read
  .schema("department_id int, department_name string")
  .csv("/public/retail_db/departments")

val revenue = orders.where(!$"order_status".isin("CANCELED", "SUSPECTED_FRAUD"))
  .join(items, "order_id")
  .join(products, "product_id")
  .join(categories, "category_id")
  .join(departments, "department_id")
  .groupBy($"department_name", year($"order_date").as("order_year"))
  .agg(round(sum("subtotal"), 2).as("revenue"))
  .orderBy("department_name", "order_year")

spark.sql("CREATE DATABASE reports")
revenue.write.format("parquet").saveAsTable("reports.department_revenue")
