from pyspark.sql import functions as F

# Read as a decimal, the money adds up exactly, and its sum is a decimal(38,2).
items = spark.read.csv(
    "/public/retail_db/order_items",
    schema="item_id int, order_id int, product_id int, quantity int, subtotal decimal(28,2), price double",
)
orders = spark.read.csv(
    "/public/retail_db/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)

keys = ["order_year", "order_month"]
months = (
    orders.join(items, "order_id")
    .groupBy(F.year("order_date").alias("order_year"), F.month("order_date").alias("order_month"))
    .agg(F.sum("subtotal").alias("revenue"))
    .cache()
)
months.createOrReplaceTempView("months")

total = F.sum("revenue").alias("tot_revenue")
results = {
    # In Spark 2.4 only SQL has grouping sets.
    "revenue_total": spark.sql("""
        SELECT order_year, order_month, sum(revenue) AS tot_revenue FROM months
        GROUP BY order_year, order_month GROUPING SETS ((order_year, order_month), ())
    """),
    "revenue_rollup": months.rollup(*keys).agg(total),
    "revenue_cube": months.cube(*keys).agg(total),
}
for name, result in results.items():
    result.orderBy(*keys).write.parquet(f"/user/learner/{name}")
