from pyspark.sql import Window
from pyspark.sql import functions as F

orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)

# Count before filtering, or the window would see only the orders on hold.
counted = orders.withColumn("daily_count", F.count("*").over(Window.partitionBy("order_date")))

counted.where(F.col("order_status") == "ON_HOLD").write.json("/user/learner/held_orders", compression="gzip")
