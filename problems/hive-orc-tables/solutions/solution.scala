spark.sql("CREATE DATABASE learner_retail_db_orc")

for (name <- Seq("orders", "order_items")) {
  spark.sql(s"CREATE TABLE learner_retail_db_orc.$name STORED AS ORC AS SELECT * FROM learner_retail_db_txt.$name")
}
