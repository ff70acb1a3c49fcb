select order_id, order_date, order_customer_id, sum(order_item_quantity) as units
from orders join order_items on order_item_order_id = order_id
where order_status = 'PAYMENT_REVIEW'
group by order_id, order_date, order_customer_id
