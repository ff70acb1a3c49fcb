import org.apache.spark.sql.expressions.Window

val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/data/order_items")

// The total comes first: it needs every line, and each of them only once.
val baskets = items
  .withColumn("txn_total", round(sum("subtotal").over(Window.partitionBy("order_id")), 2))
  .where($"txn_total" >= 300)
  .select($"order_id".as("txn_id"), $"product_id", $"txn_total")
  .distinct()

val pairs = baskets.as("a").join(baskets.as("b"), "txn_id")
  .where($"a.product_id" < $"b.product_id")
  .select($"txn_id", $"a.product_id".as("prd_a"), $"b.product_id".as("prd_b"), $"a.txn_total")
  .orderBy("txn_id", "prd_a")

pairs.write.option("compression", "gzip").parquet("/user/learner/product_pairs")
