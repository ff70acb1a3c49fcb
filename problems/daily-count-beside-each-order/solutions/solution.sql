CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

-- In a single query WHERE would run first, and the window would see only the orders on hold.
INSERT OVERWRITE DIRECTORY '/user/learner/held_orders' USING json OPTIONS (compression 'gzip')
SELECT *
FROM (SELECT *, count(*) OVER (PARTITION BY order_date) AS daily_count FROM orders)
WHERE order_status = 'ON_HOLD';
