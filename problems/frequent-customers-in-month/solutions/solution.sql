CREATE TEMPORARY VIEW customers
  (customer_id int, customer_fname string, customer_lname string, email string, password string, street string,
   city string, state string, zipcode string)
USING csv OPTIONS (path '/public/retail_db/customers');

CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

INSERT OVERWRITE DIRECTORY '/user/learner/frequent_customers' USING csv OPTIONS (sep '\t', header 'true')
SELECT customer_id, customer_fname, customer_lname, count(*) AS order_count
FROM customers
JOIN orders ON order_customer_id = customer_id
WHERE order_date LIKE '2013-08%' AND order_status NOT IN ('CANCELED', 'SUSPECTED_FRAUD')
GROUP BY customer_id, customer_fname, customer_lname
HAVING order_count >= 4
ORDER BY order_count DESC, customer_id;
