import org.apache.spark.sql.functions._

val neverOrdered = spark.table("retail.customers")
  .join(spark.table("retail.orders"), $"order_customer_id" === $"customer_id", "left_anti")
  .select("customer_id", "customer_lname", "customer_fname")
  .cache()

neverOrdered.orderBy("customer_lname", "customer_fname", "customer_id")
  .coalesce(1)
  .write.option("sep", "\t").csv("/user/learner/voucher_customers")

neverOrdered.agg(count("*")).write.csv("/user/learner/voucher_count")
