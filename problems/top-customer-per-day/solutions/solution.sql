CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW customers
  (customer_id int, customer_fname string, customer_lname string, email string, password string, street string,
   city string, state string, zipcode string)
USING csv OPTIONS (path '/public/retail_db/customers');

-- Rounding before the ranking lets equal amounts tie.
CREATE TEMPORARY VIEW spending AS
SELECT order_date, order_customer_id AS customer_id, round(sum(subtotal), 2) AS total
FROM orders
JOIN items USING (order_id)
WHERE order_status NOT IN ('CANCELED', 'SUSPECTED_FRAUD')
GROUP BY order_date, order_customer_id;

INSERT OVERWRITE DIRECTORY '/user/learner/customer_of_the_day' USING csv OPTIONS (sep '\t', compression 'snappy')
SELECT order_date, customer_id, concat_ws(' ', customer_fname, customer_lname) AS customer_name, total
FROM (SELECT *, rank() OVER (PARTITION BY order_date ORDER BY total DESC) AS place FROM spending)
JOIN customers USING (customer_id)
WHERE place = 1
ORDER BY order_date;
