CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW days AS
SELECT order_date, sum(subtotal) / count(DISTINCT order_id) AS order_value
FROM orders
JOIN items USING (order_id)
GROUP BY order_date;

INSERT OVERWRITE DIRECTORY '/user/learner/monthly_order_value' USING json
SELECT /*+ COALESCE(1) */ month(order_date) AS order_month, round(avg(order_value), 2) AS avg_rev_per_month
FROM days
GROUP BY order_month
ORDER BY order_month;
