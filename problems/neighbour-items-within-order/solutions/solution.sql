CREATE TEMPORARY VIEW finished_lines AS
SELECT *, round(sum(order_item_subtotal) OVER (PARTITION BY order_id), 2) AS order_revenue
FROM retail.orders
JOIN retail.order_items ON order_item_order_id = order_id
WHERE order_status IN ('COMPLETE', 'CLOSED');

INSERT OVERWRITE DIRECTORY '/user/learner/neighbour_items' USING orc OPTIONS (compression 'zlib')
SELECT order_id, order_date, order_item_id, order_item_subtotal, order_revenue,
  lead(order_item_subtotal) OVER dearest AS next_subtotal,
  lag(order_item_subtotal) OVER dearest AS previous_subtotal,
  first_value(order_item_subtotal) OVER whole_order AS first_subtotal,
  last_value(order_item_subtotal) OVER whole_order AS last_subtotal
FROM finished_lines
WHERE order_revenue >= 1000
WINDOW
  dearest AS (PARTITION BY order_id ORDER BY order_item_subtotal DESC, order_item_id),
  -- The default frame ends at the current row, which would make every line its own last.
  whole_order AS (
    PARTITION BY order_id ORDER BY order_item_subtotal DESC, order_item_id
    ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
  )
ORDER BY order_date, order_revenue DESC, order_id, order_item_subtotal DESC;
