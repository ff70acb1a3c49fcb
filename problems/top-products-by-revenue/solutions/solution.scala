import org.apache.spark.sql.DataFrame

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

def bestEarners(lines: DataFrame, count: Int): DataFrame = lines
  .groupBy("product_id")
  .agg(round(sum("subtotal"), 2).as("product_revenue"))
  .join(products, "product_id")
  .select("product_id", "category_id", "product_name", "product_revenue")
  .orderBy($"product_revenue".desc, $"product_id")
  .limit(count)

val validOrders = orders.where(!$"order_status".isin("CANCELED", "SUSPECTED_FRAUD"))
val validItems = items.join(validOrders, Seq("order_id"), "left_semi")

bestEarners(items, 1).write.option("sep", "|").csv("/user/learner/best_earner")
bestEarners(validItems, 10).write.option("sep", "|").csv("/user/learner/top_ten_products")
