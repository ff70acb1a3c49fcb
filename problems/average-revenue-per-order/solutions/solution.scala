val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

// The distinct ids among the items are exactly the orders that have any.
val average = items.agg(round(sum("subtotal") / countDistinct("order_id"), 2).as("avg_rev_per_order"))

average.write.csv("/user/learner/average_order")
