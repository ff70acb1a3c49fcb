CACHE TABLE days AS
SELECT order_date, round(sum(order_item_subtotal), 2) AS daily_revenue
FROM retail.orders
JOIN retail.order_items ON order_item_order_id = order_id
WHERE order_status IN ('COMPLETE', 'CLOSED')
GROUP BY order_date;

INSERT OVERWRITE DIRECTORY '/user/learner/all_days' USING csv
SELECT * FROM days ORDER BY order_date;

-- The hint makes two partitions, and SORT BY sorts each one.
INSERT OVERWRITE DIRECTORY '/user/learner/strong_days' USING csv
SELECT /*+ REPARTITION(2) */ * FROM days WHERE daily_revenue >= 50000 SORT BY daily_revenue DESC;
