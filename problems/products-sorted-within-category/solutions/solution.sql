CREATE TEMPORARY VIEW products
  (product_id int, product_category_id int, product_name string, product_description string, product_price double,
   product_image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

-- In SQL, only a table can be written as partition directories.
CREATE TABLE price_lists USING csv PARTITIONED BY (product_category_id) LOCATION '/user/learner/price_lists' AS
SELECT product_id, product_price, product_category_id
FROM products
WHERE product_category_id <= 20
DISTRIBUTE BY product_category_id
SORT BY product_category_id, product_price DESC;
