select order_date, sum(order_item_subtotal) as daily_revenue
from order_items join orders on order_id = order_item_order_id
where order_status in ('COMPLETE', 'CLOSED')
group by order_date
having daily_revenue >= 50000
