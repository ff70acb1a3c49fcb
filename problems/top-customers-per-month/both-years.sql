select strftime(order_date::date, '%b') as order_month, customer_fname || ' ' || customer_lname as customer_name,
  round(sum(order_item_subtotal), 2) as total,
  dense_rank() over (partition by order_month order by total desc) as total_rank
from orders
join order_items on order_item_order_id = order_id
join customers on customer_id = order_customer_id
where order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
group by order_month, customer_id, customer_name
qualify total_rank <= 3
