val tables = Map(
  "orders" -> "order_id int, order_date string, order_customer_id int, order_status string",
  "order_items" -> """order_item_id int, order_item_order_id int, order_item_product_id int,
    order_item_quantity int, order_item_subtotal float, order_item_product_price float""",
  "customers" -> """customer_id int, customer_fname string, customer_lname string,
    customer_email string, customer_password string, customer_street string,
    customer_city string, customer_state string, customer_zipcode string"""
)

spark.sql("CREATE DATABASE learner_retail_db_txt")
spark.sql("USE learner_retail_db_txt")

for ((name, columns) <- tables) {
  // Without the delimiter the load would succeed, and every query would show nulls.
  spark.sql(s"CREATE TABLE $name ($columns) ROW FORMAT DELIMITED FIELDS TERMINATED BY ',' STORED AS TEXTFILE")
  spark.sql(s"LOAD DATA LOCAL INPATH '/data/delivery/$name' INTO TABLE $name")
}
