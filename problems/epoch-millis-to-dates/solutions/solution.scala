import org.apache.spark.sql.functions._

val orders = spark.read.format("avro").load("/data/imports/orders")

// from_unixtime takes seconds.
orders.select($"order_id", to_date(from_unixtime($"placed_at" / 1000)).as("order_date"), $"order_status")
  .where($"order_date".between("2014-03-01", "2014-03-31"))
  .write.option("compression", "gzip").parquet("/user/learner/march_orders")
