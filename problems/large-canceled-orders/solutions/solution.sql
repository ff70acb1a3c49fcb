CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

INSERT OVERWRITE DIRECTORY '/user/learner/large_canceled' USING avro OPTIONS (compression 'bzip2')
SELECT order_id, order_date, order_customer_id, order_status, round(sum(subtotal), 2) AS order_total
FROM orders
JOIN items USING (order_id)
WHERE order_status = 'CANCELED'
GROUP BY order_id, order_date, order_customer_id, order_status
HAVING order_total >= 1000
ORDER BY order_id;
