select product_id, product_category_id, product_name, sum(order_item_subtotal) as product_revenue
from orders
join order_items on order_item_order_id = order_id
join products on product_id = order_item_product_id
where order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
group by all
order by product_revenue desc, product_id
limit 1
