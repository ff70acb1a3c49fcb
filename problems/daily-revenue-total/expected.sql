select order_date, sum(order_item_subtotal) as daily_revenue
from orders join order_items on order_item_order_id = order_id
where order_status in ('COMPLETE', 'CLOSED')
group by order_date
