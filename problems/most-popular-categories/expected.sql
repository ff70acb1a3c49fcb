select category_name, count(*) as order_count
from order_items join products on product_id = order_item_product_id
join categories on category_id = product_category_id
group by category_name order by order_count desc, category_name limit 10
