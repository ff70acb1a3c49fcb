CREATE TEMPORARY VIEW finished_lines AS
SELECT *, round(sum(order_item_subtotal) OVER (PARTITION BY order_id), 2) AS order_revenue
FROM retail.orders
JOIN retail.order_items ON order_item_order_id = order_id
WHERE order_status IN ('COMPLETE', 'CLOSED');

-- Only the row number breaks ties. In the ranks' window, the id would leave no ties to share a rank.
INSERT OVERWRITE DIRECTORY '/user/learner/ranked_items' USING csv OPTIONS (sep '\t', header 'true')
SELECT order_id, order_date, order_item_id, order_item_subtotal, order_revenue,
  rank() OVER dearest AS item_rank,
  dense_rank() OVER dearest AS item_dense_rank,
  percent_rank() OVER dearest AS item_percent_rank,
  row_number() OVER (PARTITION BY order_id ORDER BY order_item_subtotal DESC, order_item_id) AS item_row_number
FROM finished_lines
WHERE order_revenue >= 1000
WINDOW dearest AS (PARTITION BY order_id ORDER BY order_item_subtotal DESC)
ORDER BY order_date, order_revenue DESC, order_id, item_rank;
