-- WHERE runs before window functions, so the total needs a query of its own.
CREATE TEMPORARY VIEW finished_lines AS
SELECT *, round(sum(order_item_subtotal) OVER (PARTITION BY order_id), 2) AS order_revenue
FROM retail.orders
JOIN retail.order_items ON order_item_order_id = order_id
WHERE order_status IN ('COMPLETE', 'CLOSED');

INSERT OVERWRITE DIRECTORY '/user/learner/item_shares' USING parquet OPTIONS (compression 'gzip')
SELECT order_id, order_date, order_item_id, order_item_subtotal, order_revenue,
  round(avg(order_item_subtotal) OVER (PARTITION BY order_id), 2) AS avg_revenue,
  order_item_subtotal / order_revenue AS pct_revenue
FROM finished_lines
WHERE order_revenue >= 1000
ORDER BY order_date, order_revenue DESC, order_id, pct_revenue;
