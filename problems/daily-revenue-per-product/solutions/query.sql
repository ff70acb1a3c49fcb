CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path 'file:///data/retail_db/products', escape '"');

CREATE TEMPORARY VIEW daily_revenue AS
SELECT order_date, sum(subtotal) AS daily_revenue_per_product, product_name
FROM orders
JOIN items USING (order_id)
JOIN products USING (product_id)
WHERE order_status IN ('COMPLETE', 'CLOSED')
GROUP BY order_date, product_id, product_name;

INSERT OVERWRITE DIRECTORY '/user/learner/daily_revenue_txt' USING csv
SELECT * FROM daily_revenue ORDER BY order_date, daily_revenue_per_product DESC;

INSERT OVERWRITE DIRECTORY '/user/learner/daily_revenue_avro' USING avro
SELECT * FROM daily_revenue ORDER BY order_date, daily_revenue_per_product DESC;
