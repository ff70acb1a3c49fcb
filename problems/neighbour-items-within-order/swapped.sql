with lines as (
  select *, round(sum(order_item_subtotal) over (partition by order_id), 2) as order_revenue
  from orders
  join order_items on order_item_order_id = order_id
  where order_status in ('COMPLETE', 'CLOSED')
)
select order_id, order_date, order_item_id, order_item_subtotal, order_revenue,
  lag(order_item_subtotal) over dearest,
  lead(order_item_subtotal) over dearest,
  first_value(order_item_subtotal) over dearest,
  last_value(order_item_subtotal) over (dearest rows between unbounded preceding and unbounded following)
from lines
where order_revenue >= 1000
window dearest as (partition by order_id order by order_item_subtotal desc, order_item_id)
