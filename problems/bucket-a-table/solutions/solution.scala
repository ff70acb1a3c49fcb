val orders = spark.read.format("avro").load("/data/support/orders").where($"order_status" =!= "CANCELED")

spark.sql("CREATE DATABASE IF NOT EXISTS support")
orders.write.format("parquet").bucketBy(8, "order_customer_id").saveAsTable("support.orders_by_customer")
