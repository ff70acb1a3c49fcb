with lines as (
  select *, round(sum(order_item_subtotal) over (partition by order_id), 2) as order_revenue
  from orders
  join order_items on order_item_order_id = order_id
  where order_status in ('COMPLETE', 'CLOSED')
)
select order_id, order_date, order_item_id, order_item_subtotal, order_revenue,
  avg(order_item_subtotal) over (partition by order_id) as avg_revenue,
  order_item_subtotal / order_revenue as pct_revenue
from lines
where order_revenue >= 1000
