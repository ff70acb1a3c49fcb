CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

INSERT OVERWRITE DIRECTORY '/user/learner/dearest_products' USING json
SELECT product_id, product_name, price AS product_price
FROM products
ORDER BY product_price DESC, product_id
LIMIT 5;
