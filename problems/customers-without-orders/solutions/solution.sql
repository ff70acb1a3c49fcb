CREATE TEMPORARY VIEW never_ordered AS
SELECT customer_id, customer_lname, customer_fname
FROM retail.customers
LEFT ANTI JOIN retail.orders ON order_customer_id = customer_id;

INSERT OVERWRITE DIRECTORY '/user/learner/voucher_customers' USING csv OPTIONS (sep '\t')
SELECT /*+ COALESCE(1) */ * FROM never_ordered ORDER BY customer_lname, customer_fname, customer_id;

INSERT OVERWRITE DIRECTORY '/user/learner/voucher_count' USING csv
SELECT count(*) AS customer_count FROM never_ordered;
