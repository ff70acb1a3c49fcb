CREATE DATABASE learner_retail_db_txt;
USE learner_retail_db_txt;

-- Without the delimiter the loads would succeed, and every query would show nulls.
CREATE TABLE orders (order_id int, order_date string, order_customer_id int, order_status string)
ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' STORED AS TEXTFILE;

CREATE TABLE order_items (
  order_item_id int, order_item_order_id int, order_item_product_id int,
  order_item_quantity int, order_item_subtotal float, order_item_product_price float
)
ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' STORED AS TEXTFILE;

CREATE TABLE customers (
  customer_id int, customer_fname varchar(45), customer_lname varchar(45),
  customer_email varchar(45), customer_password varchar(45), customer_street varchar(255),
  customer_city varchar(45), customer_state varchar(45), customer_zipcode varchar(45)
)
ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' STORED AS TEXTFILE;

LOAD DATA LOCAL INPATH '/data/delivery/orders' INTO TABLE orders;
LOAD DATA LOCAL INPATH '/data/delivery/order_items' INTO TABLE order_items;
LOAD DATA LOCAL INPATH '/data/delivery/customers' INTO TABLE customers;
