with days as (
  select order_date, sum(order_item_subtotal) / count(distinct order_id) as order_value
  from orders join order_items on order_item_order_id = order_id
  group by order_date
)
select month(order_date::date) as order_month, avg(order_value) as avg_rev_per_month
from days
group by order_month
