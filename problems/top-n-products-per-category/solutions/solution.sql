CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

INSERT OVERWRITE DIRECTORY '/user/learner/premium_products' USING avro
SELECT category_id AS product_category_id, row_num, product_id, price AS product_price
FROM (
  -- The id settles ties, so the third place is never left to chance.
  SELECT *, row_number() OVER (PARTITION BY category_id ORDER BY price DESC, product_id) AS row_num
  FROM products
)
WHERE row_num <= 3
ORDER BY product_category_id, row_num;
