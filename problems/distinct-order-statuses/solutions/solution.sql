CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

INSERT OVERWRITE DIRECTORY '/user/learner/statuses' USING csv
SELECT /*+ COALESCE(1) */ DISTINCT order_status FROM orders ORDER BY order_status;

INSERT OVERWRITE DIRECTORY '/user/learner/status_total' USING json
SELECT count(DISTINCT order_status) AS status_count FROM orders;
