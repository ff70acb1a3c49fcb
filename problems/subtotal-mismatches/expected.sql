select order_item_id, order_item_subtotal, order_item_quantity * order_item_product_price as correct_subtotal
from billed_items
where round(order_item_subtotal, 2) <> round(correct_subtotal, 2)
