CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

INSERT OVERWRITE DIRECTORY '/user/learner/best_earner' USING csv OPTIONS (sep '|')
SELECT product_id, category_id, product_name, round(sum(subtotal), 2) AS product_revenue
FROM items
JOIN products USING (product_id)
GROUP BY product_id, category_id, product_name
ORDER BY product_revenue DESC, product_id
LIMIT 1;

INSERT OVERWRITE DIRECTORY '/user/learner/top_ten_products' USING csv OPTIONS (sep '|')
SELECT product_id, category_id, product_name, round(sum(subtotal), 2) AS product_revenue
FROM orders
JOIN items USING (order_id)
JOIN products USING (product_id)
WHERE order_status NOT IN ('CANCELED', 'SUSPECTED_FRAUD')
GROUP BY product_id, category_id, product_name
ORDER BY product_revenue DESC, product_id
LIMIT 10;
