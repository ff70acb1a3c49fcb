CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

INSERT OVERWRITE DIRECTORY '/user/learner/average_order' USING csv
SELECT round(sum(subtotal) / count(DISTINCT order_id), 2) AS avg_rev_per_order FROM items;
