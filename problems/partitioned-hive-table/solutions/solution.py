from pyspark.sql import functions as F

(
    spark.table("retail.orders")
    .where(F.col("order_date").startswith("2014-01"))
    .withColumn("order_date", F.to_date("order_date"))
    .write.format("orc")
    .option("compression", "lzo")
    .partitionBy("order_status")
    .saveAsTable("retail.january_orders")
)
