CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

CREATE TEMPORARY VIEW categories (category_id int, department_id int, category_name string)
USING csv OPTIONS (path '/public/retail_db/categories');

CREATE TEMPORARY VIEW sales AS
SELECT category_name, year(order_date) AS order_year, quarter(order_date) AS order_quarter, subtotal
FROM orders
JOIN items USING (order_id)
JOIN products USING (product_id)
JOIN categories USING (category_id)
WHERE order_status NOT IN ('CANCELED', 'SUSPECTED_FRAUD');

-- A number plus null is null, so an empty quarter counts as 0 in the total.
INSERT OVERWRITE DIRECTORY '/user/learner/category_quarters' USING csv OPTIONS (header 'true')
SELECT /*+ COALESCE(1) */ *, round(nvl(Q1, 0) + nvl(Q2, 0) + nvl(Q3, 0) + nvl(Q4, 0), 2) AS total_sales
FROM sales
PIVOT (round(sum(subtotal), 2) FOR order_quarter IN (1 AS Q1, 2 AS Q2, 3 AS Q3, 4 AS Q4))
ORDER BY total_sales DESC;
