CREATE TEMPORARY VIEW products
  (product_id int, product_category_id int, product_name string, product_description string, product_price double,
   product_image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

INSERT OVERWRITE DIRECTORY '/user/learner/top_price_points' USING orc OPTIONS (compression 'none')
SELECT *
FROM (
  SELECT product_category_id, product_id, product_name, product_price,
    dense_rank() OVER (PARTITION BY product_category_id ORDER BY product_price DESC) AS dense_rank
  FROM products
)
WHERE dense_rank <= 5
ORDER BY product_category_id, dense_rank;
