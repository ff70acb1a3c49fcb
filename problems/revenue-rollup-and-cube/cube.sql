select year(order_date::date) as order_year, month(order_date::date) as order_month, sum(order_item_subtotal)
from orders join order_items on order_item_order_id = order_id
group by cube (order_year, order_month)
