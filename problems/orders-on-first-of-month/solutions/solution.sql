CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

INSERT OVERWRITE DIRECTORY '/user/learner/payday_orders' USING csv OPTIONS (sep '\t')
SELECT * FROM orders WHERE dayofmonth(order_date) = 1;
