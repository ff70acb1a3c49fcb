select year(order_date::date) as order_year, strftime(order_date::date, '%b') as order_month, product_name,
  round(sum(order_item_subtotal), 2) as revenue,
  dense_rank() over (partition by order_year, order_month order by revenue desc) as revenue_rank
from orders
join order_items on order_item_order_id = order_id
join products on product_id = order_item_product_id
where order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
group by order_year, order_month, product_name
qualify revenue_rank <= 5
