CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

INSERT OVERWRITE DIRECTORY '/user/learner/status_counts' USING csv OPTIONS (header true)
SELECT /*+ COALESCE(1) */ order_status, count(*) AS status_count
FROM orders
GROUP BY order_status
ORDER BY status_count DESC;
