CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

INSERT OVERWRITE DIRECTORY '/user/learner/status_by_day' USING orc
SELECT order_date, order_status, count(*) AS total FROM orders GROUP BY order_date, order_status;
