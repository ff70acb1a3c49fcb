import org.apache.spark.sql.functions._

val tables = spark.sql("SHOW TABLES IN retail").select("tableName").as[String].collect()

tables.map(name => spark.sql(s"DESCRIBE retail.$name").select(lit(name), $"col_name", $"data_type"))
  .reduce(_ union _)
  .write.csv("/user/learner/data_dictionary")

spark.table("retail.orders").where($"order_status" === "ON_HOLD").write.parquet("/user/learner/held_orders")
