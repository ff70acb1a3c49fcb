CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

INSERT OVERWRITE DIRECTORY '/user/learner/product_id_revenue' USING csv OPTIONS (header true)
SELECT order_date, product_id AS order_item_product_id, round(sum(subtotal), 2) AS revenue
FROM orders
JOIN items USING (order_id)
WHERE order_status IN ('COMPLETE', 'CLOSED')
GROUP BY order_date, product_id
ORDER BY order_date, revenue DESC;
