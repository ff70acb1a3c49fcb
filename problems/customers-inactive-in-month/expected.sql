select customer_id, customer_fname || ' ' || customer_lname from customers where customer_id not in (
  select order_customer_id from orders join order_items on order_item_order_id = order_id
  where order_date like '2013-08%' and order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
)
