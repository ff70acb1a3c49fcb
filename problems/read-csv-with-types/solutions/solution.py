# Inference would turn the zip code into a number.
orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
customers = spark.read.csv(
    "/public/retail_db/customers",
    schema="""customer_id int, customer_fname string, customer_lname string, customer_email string,
        customer_password string, customer_street string, customer_city string, customer_state string,
        customer_zipcode string""",
)
# A quote inside a name is doubled. Spark expects a backslash unless told otherwise.
products = spark.read.csv(
    "/public/retail_db/products",
    schema="""product_id int, product_category_id int, product_name string, product_description string,
        product_price double, product_image string""",
    escape='"',
)

typed_customers = customers.select("customer_id", "customer_fname", "customer_lname", "customer_zipcode")
typed_products = products.select("product_id", "product_category_id", "product_name", "product_price")

orders.write.parquet("/user/learner/typed_orders")
typed_customers.write.parquet("/user/learner/typed_customers")
typed_products.write.parquet("/user/learner/typed_products")
