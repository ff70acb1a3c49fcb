CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

CREATE TEMPORARY VIEW categories (category_id int, department_id int, category_name string)
USING csv OPTIONS (path '/public/retail_db/categories');

CREATE TEMPORARY VIEW departments (department_id int, department_name string)
USING csv OPTIONS (path '/public/retail_db/departments');

CREATE DATABASE reports;

CREATE TABLE reports.department_revenue STORED AS PARQUET AS
SELECT department_name, year(order_date) AS order_year, round(sum(subtotal), 2) AS revenue
FROM orders
JOIN items USING (order_id)
JOIN products USING (product_id)
JOIN categories USING (category_id)
JOIN departments USING (department_id)
WHERE order_status NOT IN ('CANCELED', 'SUSPECTED_FRAUD')
GROUP BY department_name, order_year
ORDER BY department_name, order_year;
