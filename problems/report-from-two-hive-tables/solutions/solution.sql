-- A row is one line of an order, so a plain count would be too high.
INSERT OVERWRITE DIRECTORY '/user/learner/category_demand' USING json OPTIONS (compression 'snappy')
SELECT category_id, sum(quantity) AS units, count(DISTINCT order_id) AS order_count
FROM shop.sales
JOIN stock.goods USING (product_id)
GROUP BY category_id;
