INSERT OVERWRITE DIRECTORY '/user/learner/large_orders' USING orc OPTIONS (compression 'zlib')
SELECT order_id, order_date, order_status, round(sum(order_item_subtotal), 2) AS order_revenue
FROM retail.orders
JOIN retail.order_items ON order_item_order_id = order_id
WHERE order_status IN ('COMPLETE', 'CLOSED')
GROUP BY order_id, order_date, order_status
HAVING order_revenue >= 1000;
