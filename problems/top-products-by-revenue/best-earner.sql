select product_id, product_category_id, product_name, sum(order_item_subtotal) as product_revenue
from order_items
join products on product_id = order_item_product_id
group by all
order by product_revenue desc, product_id
limit 1
