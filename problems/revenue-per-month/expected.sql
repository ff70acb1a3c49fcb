select year(order_date::date), month(order_date::date), sum(order_item_subtotal)
from orders join order_items on order_item_order_id = order_id
group by 1, 2
