products = spark.read.csv(
    "file:///data/retail_db/products",
    schema="product_id int, category_id int, product_name string, description string, price double, image string",
    escape='"',  # a quote inside a name is doubled
)
products.createOrReplaceTempView("products")

spark.sql("CREATE DATABASE learner_daily_revenue")
spark.sql("""
    CREATE TABLE learner_daily_revenue.daily_revenue STORED AS ORC AS
    SELECT order_date, product_name, CAST(sum(order_item_subtotal) AS float) AS daily_revenue_per_product
    FROM retail.orders
    JOIN retail.order_items ON order_item_order_id = order_id
    JOIN products ON product_id = order_item_product_id
    WHERE order_status IN ('COMPLETE', 'CLOSED')
    GROUP BY order_date, product_id, product_name
    ORDER BY order_date, daily_revenue_per_product DESC
""")
