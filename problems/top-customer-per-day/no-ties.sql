select order_date, customer_id, customer_fname || ' ' || customer_lname as customer_name,
  round(sum(order_item_subtotal), 2) as total
from orders
join order_items on order_item_order_id = order_id
join customers on customer_id = order_customer_id
where order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
group by order_date, customer_id, customer_name
qualify row_number() over (partition by order_date order by total desc, customer_id) = 1
