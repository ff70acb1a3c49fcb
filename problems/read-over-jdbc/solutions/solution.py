url = "jdbc:mysql://localhost"
login = {"user": "learner", "password": "practice"}

orders = spark.read.jdbc(url, "retail_db.orders", properties=login)
orders.select("order_id", "order_customer_id", "order_status").write.format("avro").save("/user/learner/mysql_orders")

# The bounds only place the cuts. The first and last partition take all that lies outside them.
items = spark.read.jdbc(
    url,
    "retail_db.order_items",
    column="order_item_order_id",
    lowerBound=10000,
    upperBound=20000,
    numPartitions=4,
    properties=login,
)
items.write.parquet("/user/learner/mysql_order_items")
