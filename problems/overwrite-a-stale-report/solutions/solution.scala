import org.apache.spark.sql.functions._

spark.read.parquet("/data/lake/customers")
  .groupBy("customer_state")
  .agg(count("*").as("customer_count"), countDistinct("customer_city").as("city_count"))
  .write.mode("overwrite").option("sep", "\t").option("compression", "snappy").csv("/user/learner/state_report")
