-- unix_timestamp gives seconds.
INSERT OVERWRITE DIRECTORY '/user/learner/held_orders' USING avro OPTIONS (compression 'deflate')
SELECT order_id, order_customer_id, unix_timestamp(to_timestamp(order_date)) * 1000 AS held_since
FROM parquet.`/data/lake/orders`
WHERE order_status = 'ON_HOLD';
