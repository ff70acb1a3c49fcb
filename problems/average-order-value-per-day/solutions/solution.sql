CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

INSERT OVERWRITE DIRECTORY '/user/learner/daily_order_value' USING parquet OPTIONS (compression 'zstd')
SELECT to_date(order_date) AS order_date, round(sum(subtotal) / count(DISTINCT order_id), 2) AS avg_rev_per_day
FROM orders
JOIN items USING (order_id)
GROUP BY 1
ORDER BY 1;
