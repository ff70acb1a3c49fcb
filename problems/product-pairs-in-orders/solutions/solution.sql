CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/data/order_items');

-- The window runs before DISTINCT, so the total still sees every line.
CREATE TEMPORARY VIEW baskets AS
SELECT DISTINCT order_id AS txn_id, product_id, round(sum(subtotal) OVER (PARTITION BY order_id), 2) AS txn_total
FROM items;

INSERT OVERWRITE DIRECTORY '/user/learner/product_pairs' USING parquet OPTIONS (compression 'gzip')
SELECT a.txn_id, a.product_id AS prd_a, b.product_id AS prd_b, a.txn_total
FROM baskets a
JOIN baskets b ON a.txn_id = b.txn_id AND a.product_id < b.product_id
WHERE a.txn_total >= 300
ORDER BY txn_id, prd_a;
