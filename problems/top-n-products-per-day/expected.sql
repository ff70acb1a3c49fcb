select order_date, order_item_product_id, round(sum(order_item_subtotal), 2) as revenue,
  rank() over (partition by order_date order by revenue desc) as revenue_rank
from orders
join order_items on order_item_order_id = order_id
where order_status in ('COMPLETE', 'CLOSED')
group by order_date, order_item_product_id
qualify revenue_rank <= 5
