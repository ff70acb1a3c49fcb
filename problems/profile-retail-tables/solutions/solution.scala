import org.apache.spark.sql.functions._

// As text, "9" would be higher than "58".
def profile(table: String) = spark.read.schema("id int").csv(s"/public/retail_db/$table")
  .select(lit(table), count("*"), min("id"), max("id"))

Seq("departments", "categories", "products", "customers", "orders", "order_items")
  .map(profile)
  .reduce(_ union _)
  .write.csv("/user/learner/table_profile")

val orders = spark.read
  .schema("order_id int, order_date string, order_customer_id int, order_status string")
  .csv("/public/retail_db/orders")

val summary = orders.agg(
  countDistinct("order_customer_id").as("customer_count"),
  min("order_date").as("first_order_date"),
  max("order_date").as("last_order_date")
)
summary.write.json("/user/learner/order_summary")
