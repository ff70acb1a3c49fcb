select order_date::date, sum(order_item_subtotal) / count(distinct order_id) as avg_rev_per_day
from orders join order_items on order_item_order_id = order_id
group by 1
