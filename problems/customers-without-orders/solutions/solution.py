from pyspark.sql import functions as F

customers = spark.table("retail.customers")
orders = spark.table("retail.orders")

never_ordered = (
    customers.join(orders, customers.customer_id == orders.order_customer_id, "left_anti")
    .select("customer_id", "customer_lname", "customer_fname")
    .cache()
)

by_name = never_ordered.orderBy("customer_lname", "customer_fname", "customer_id")
by_name.coalesce(1).write.csv("/user/learner/voucher_customers", sep="\t")
never_ordered.agg(F.count("*")).write.csv("/user/learner/voucher_count")
