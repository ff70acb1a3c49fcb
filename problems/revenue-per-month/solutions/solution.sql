CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

INSERT OVERWRITE DIRECTORY '/user/learner/monthly_revenue' USING csv OPTIONS (header 'true')
SELECT year(order_date) AS order_year, month(order_date) AS order_month, round(sum(subtotal), 2) AS tot_revenue
FROM orders
JOIN items USING (order_id)
GROUP BY order_year, order_month
ORDER BY order_year, order_month;
