CREATE DATABASE warm;
USE warm;
CREATE TABLE products (id INT, category INT, name STRING) ROW FORMAT DELIMITED FIELDS TERMINATED BY ',';
LOAD DATA LOCAL INPATH '/data/products' INTO TABLE products;
CREATE EXTERNAL TABLE orders (id INT, day STRING, customer INT, status STRING)
ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' LOCATION '/warm/orders';
CREATE TEMPORARY VIEW items (item INT, id INT, product INT, n INT, subtotal FLOAT, price FLOAT)
USING csv OPTIONS (path '/warm/items');

CREATE TABLE revenue (day STRING, revenue DOUBLE) PARTITIONED BY (status STRING) STORED AS ORC;
INSERT INTO revenue PARTITION (status = 'CLOSED')
SELECT day, round(sum(subtotal), 2) FROM orders JOIN items USING (id) WHERE status = 'CLOSED' GROUP BY day;

INSERT OVERWRITE DIRECTORY '/user/learner/ranks' USING csv
SELECT date_format(day, 'yyyyMM') AS month, rank() OVER (PARTITION BY substr(day, 1, 7) ORDER BY revenue DESC) AS rank
FROM revenue ORDER BY month, rank;
