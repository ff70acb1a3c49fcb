select department_name, year(order_date::date) as order_year, sum(order_item_subtotal) as revenue
from orders
join order_items on order_item_order_id = order_id
join products on product_id = order_item_product_id
join categories on category_id = product_category_id
join departments on department_id = category_department_id
where order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
group by department_name, order_year
