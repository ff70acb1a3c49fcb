select order_date, sum(order_item_subtotal) as daily_revenue_per_product, product_name
from orders
join order_items on order_item_order_id = order_id
join products on product_id = order_item_product_id
where order_status = 'CLOSED'
group by order_date, product_id, product_name
