CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

INSERT OVERWRITE DIRECTORY '/user/learner/order_revenue' USING parquet OPTIONS (compression 'gzip')
SELECT order_id, round(sum(subtotal), 2) AS order_revenue FROM items GROUP BY order_id;
