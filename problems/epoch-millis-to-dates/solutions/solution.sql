-- from_unixtime takes seconds.
CREATE TEMPORARY VIEW orders AS
SELECT order_id, to_date(from_unixtime(placed_at / 1000)) AS order_date, order_status
FROM avro.`/data/imports/orders`;

INSERT OVERWRITE DIRECTORY '/user/learner/march_orders' USING parquet OPTIONS (compression 'gzip')
SELECT * FROM orders WHERE order_date BETWEEN '2014-03-01' AND '2014-03-31';
