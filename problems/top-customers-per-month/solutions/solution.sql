CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW customers
  (customer_id int, customer_fname string, customer_lname string, email string, password string, street string,
   city string, state string, zipcode string)
USING csv OPTIONS (path '/public/retail_db/customers');

-- Group by the id: many customers share a name.
CREATE TEMPORARY VIEW spending AS
SELECT date_format(order_date, 'MMM') AS order_month, order_customer_id, round(sum(subtotal), 2) AS total
FROM orders
JOIN items USING (order_id)
WHERE order_status NOT IN ('CANCELED', 'SUSPECTED_FRAUD') AND year(order_date) = 2013
GROUP BY order_month, order_customer_id;

CREATE DATABASE loyalty;

CREATE TABLE loyalty.top_customers STORED AS ORC AS
SELECT order_month, concat_ws(' ', customer_fname, customer_lname) AS customer_name, total, total_rank
FROM (SELECT *, dense_rank() OVER (PARTITION BY order_month ORDER BY total DESC) AS total_rank FROM spending)
JOIN customers ON customer_id = order_customer_id
WHERE total_rank <= 3
ORDER BY order_month, total_rank;
