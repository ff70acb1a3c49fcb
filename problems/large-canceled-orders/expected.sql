select orders.*, sum(order_item_subtotal) as order_total
from orders join order_items on order_item_order_id = order_id
where order_status = 'CANCELED'
group by all having order_total >= 1000
