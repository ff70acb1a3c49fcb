CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

CREATE TEMPORARY VIEW categories (category_id int, department_id int, category_name string)
USING csv OPTIONS (path '/public/retail_db/categories');

INSERT OVERWRITE DIRECTORY '/user/learner/popular_categories' USING csv OPTIONS (sep '\t', compression 'gzip')
SELECT category_name, count(*) AS order_count
FROM items
JOIN products USING (product_id)
JOIN categories USING (category_id)
GROUP BY category_name
ORDER BY order_count DESC, category_name
LIMIT 10;
