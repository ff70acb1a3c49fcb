SET spark.sql.shuffle.partitions = 4;
SET spark.sql.autoBroadcastJoinThreshold = -1;

INSERT OVERWRITE DIRECTORY '/user/learner/unpaid_by_state' USING orc OPTIONS (compression 'none')
SELECT customer_state, count(*) AS order_count
FROM orc.`/data/lake/orders`
JOIN avro.`/data/lake/customers` ON customer_id = order_customer_id
WHERE order_status = 'PENDING_PAYMENT'
GROUP BY customer_state;
