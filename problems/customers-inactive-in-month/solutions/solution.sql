CREATE TEMPORARY VIEW customers
  (customer_id int, customer_fname string, customer_lname string, email string, password string, street string,
   city string, state string, zipcode string)
USING csv OPTIONS (path '/public/retail_db/customers');

CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW purchases AS
SELECT order_customer_id
FROM orders
LEFT SEMI JOIN items USING (order_id)
WHERE order_date LIKE '2013-08%' AND order_status NOT IN ('CANCELED', 'SUSPECTED_FRAUD');

INSERT OVERWRITE DIRECTORY '/user/learner/inactive_customers' USING csv OPTIONS (sep '|', compression 'gzip')
SELECT /*+ REPARTITION(2) */ customer_id, concat_ws(' ', customer_fname, customer_lname) AS customer_name
FROM customers
LEFT ANTI JOIN purchases ON order_customer_id = customer_id;
