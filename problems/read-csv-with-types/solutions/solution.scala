// Inference would turn the zip code into a number.
val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val customers = spark.read
  .schema("""customer_id int, customer_fname string, customer_lname string, customer_email string,
    customer_password string, customer_street string, customer_city string, customer_state string,
    customer_zipcode string""")
  .csv("/public/retail_db/customers")

// A quote inside a name is doubled. Spark expects a backslash unless told otherwise.
val products = spark.read
  .schema("""product_id int, product_category_id int, product_name string, product_description string,
    product_price double, product_image string""")
  .option("escape", "\"")
  .csv("/public/retail_db/products")

orders.write.parquet("/user/learner/typed_orders")

customers.select("customer_id", "customer_fname", "customer_lname", "customer_zipcode")
  .write.parquet("/user/learner/typed_customers")

products.select("product_id", "product_category_id", "product_name", "product_price")
  .write.parquet("/user/learner/typed_products")
