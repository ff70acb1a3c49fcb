val items = spark.read
  .schema("item_id int, order_id int, product_id int, quantity int, subtotal double, price double")
  .csv("/public/retail_db/order_items")

items.where($"order_id".between(1, 2000))
  .orderBy($"order_id", $"subtotal".desc)
  .write.csv("/user/learner/invoice_lines")
