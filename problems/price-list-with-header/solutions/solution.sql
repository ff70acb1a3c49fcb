-- The hint gathers the rows in one partition, and SORT BY orders that partition.
INSERT OVERWRITE DIRECTORY '/user/learner/price_list' USING csv OPTIONS (sep '|', header 'true')
SELECT /*+ REPARTITION(1) */ product_id AS id, product_name AS name, product_price AS price
FROM orc.`/data/lake/products`
WHERE product_price >= 100
SORT BY price DESC, id;
