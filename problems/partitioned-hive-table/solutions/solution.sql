CREATE TABLE retail.january_orders (order_id int, order_date date, order_customer_id int)
PARTITIONED BY (order_status string)
STORED AS ORC
TBLPROPERTIES ('orc.compress' = 'LZO');

-- Strict mode wants at least one partition to be named outright.
SET hive.exec.dynamic.partition.mode = nonstrict;

INSERT INTO retail.january_orders PARTITION (order_status)
SELECT order_id, to_date(order_date), order_customer_id, order_status
FROM retail.orders
WHERE order_date LIKE '2014-01%';
