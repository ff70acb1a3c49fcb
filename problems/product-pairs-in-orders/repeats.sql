with baskets as (
  select order_item_order_id as txn_id, order_item_product_id as product_id,
    round(sum(order_item_subtotal) over (partition by order_item_order_id), 2) as txn_total
  from order_items
)
select a.txn_id, a.product_id as prd_a, b.product_id as prd_b, a.txn_total
from baskets a
join baskets b on a.txn_id = b.txn_id and a.product_id < b.product_id
where a.txn_total >= 300
