orders = spark.read.csv(
    "/data/restored/orders",
    schema="order_id int, order_date string, order_customer_id int, order_status string",
)
items = spark.read.csv(
    "/data/restored/order_items",
    schema="""order_item_id int, order_item_order_id int, order_item_product_id int, order_item_quantity int,
        order_item_subtotal double, order_item_product_price double""",
)

# An anti join keeps the left side's rows that match nothing, so the items go on the left.
orphans = items.join(orders, items.order_item_order_id == orders.order_id, "left_anti")

orphans.write.json("/user/learner/orphan_items")
