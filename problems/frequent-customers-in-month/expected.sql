select customer_id, customer_fname, customer_lname, count(*) as order_count
from customers join orders on order_customer_id = customer_id
where order_date like '2013-08%' and order_status not in ('CANCELED', 'SUSPECTED_FRAUD')
group by all having order_count >= 4
