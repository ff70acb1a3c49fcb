CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

INSERT OVERWRITE DIRECTORY '/user/learner/catalogue_order' USING csv OPTIONS (sep '\t')
SELECT category_id, price, product_id, product_name FROM products ORDER BY category_id, price DESC;
