INSERT OVERWRITE DIRECTORY '/user/learner/ny_history' USING avro OPTIONS (compression 'deflate')
SELECT *
FROM retail.customers
LEFT JOIN retail.orders ON order_customer_id = customer_id
WHERE customer_state = 'NY'; -- in the ON, this would remove no customer
