CREATE DATABASE learner_retail_db_orc;

-- In two steps. LOAD DATA would not convert the files.
CREATE TABLE learner_retail_db_orc.orders (order_id int, order_date string, order_customer_id int, order_status string)
STORED AS ORC;
INSERT INTO learner_retail_db_orc.orders SELECT * FROM learner_retail_db_txt.orders;

-- Or in one, taking the columns from the query.
CREATE TABLE learner_retail_db_orc.order_items STORED AS ORC AS SELECT * FROM learner_retail_db_txt.order_items;
