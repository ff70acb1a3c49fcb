CREATE TEMPORARY VIEW products
  (product_id int, product_category_id int, product_name string, product_description string, product_price double,
   product_image string)
USING csv OPTIONS (path '/data/catalogue', escape '"');

INSERT OVERWRITE DIRECTORY '/user/learner/dearest_products' USING json
SELECT * FROM products WHERE product_price = (SELECT max(product_price) FROM products);
