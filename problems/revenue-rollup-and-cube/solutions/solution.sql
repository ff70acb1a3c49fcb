-- Read as a decimal, the money adds up exactly, and its sum is a decimal(38,2).
CREATE TEMPORARY VIEW items
  (item_id int, order_id int, product_id int, quantity int, subtotal decimal(28,2), price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CACHE TABLE months AS
SELECT year(order_date) AS order_year, month(order_date) AS order_month, sum(subtotal) AS revenue
FROM orders
JOIN items USING (order_id)
GROUP BY order_year, order_month;

INSERT OVERWRITE DIRECTORY '/user/learner/revenue_total' USING parquet
SELECT order_year, order_month, sum(revenue) AS tot_revenue FROM months
GROUP BY GROUPING SETS ((order_year, order_month), ())
ORDER BY order_year, order_month;

INSERT OVERWRITE DIRECTORY '/user/learner/revenue_rollup' USING parquet
SELECT order_year, order_month, sum(revenue) AS tot_revenue FROM months
GROUP BY ROLLUP (order_year, order_month)
ORDER BY order_year, order_month;

INSERT OVERWRITE DIRECTORY '/user/learner/revenue_cube' USING parquet
SELECT order_year, order_month, sum(revenue) AS tot_revenue FROM months
GROUP BY CUBE (order_year, order_month)
ORDER BY order_year, order_month;
