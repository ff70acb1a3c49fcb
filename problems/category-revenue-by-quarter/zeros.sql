select category_name, year(order_date::date) as order_year,
  sum(case when quarter(order_date::date) = 1 then order_item_subtotal else 0 end) as q1,
  sum(case when quarter(order_date::date) = 2 then order_item_subtotal else 0 end) as q2,
  sum(case when quarter(order_date::date) = 3 then order_item_subtotal else 0 end) as q3,
  sum(case when quarter(order_date::date) = 4 then order_item_subtotal else 0 end) as q4,
  sum(order_item_subtotal) as total_sales
from orders
join order_items on order_item_order_id = order_id
join products on product_id = order_item_product_id
join categories on category_id = product_category_id
where order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
group by category_name, order_year
