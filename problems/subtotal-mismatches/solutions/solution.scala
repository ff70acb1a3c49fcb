val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/data/billed_items")

// Unrounded, 5 * 39.99 is 199.95000000000002, and a correct line would be reported.
val mismatches = items
  .withColumn("correct_subtotal", round($"quantity" * $"price", 2))
  .where($"subtotal" =!= $"correct_subtotal")
  .select("item_id", "subtotal", "correct_subtotal")

mismatches.write.csv("/user/learner/subtotal_mismatches")
