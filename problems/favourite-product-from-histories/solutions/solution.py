from pyspark.sql import Window
from pyspark.sql import functions as F

histories = spark.read.parquet("/data/documents/histories")

totals = (
    histories.select("customer_id", F.explode("orders").alias("entry"))
    .where(F.col("entry.status") != "CANCELED")
    .select("customer_id", F.explode("entry.lines").alias("line"))
    .select("customer_id", "line.*")
    .groupBy("customer_id", "product_id")
    .agg(F.sum("quantity").alias("units"))
)

best_first = Window.partitionBy("customer_id").orderBy(F.desc("units"), "product_id")
favourites = totals.withColumn("place", F.row_number().over(best_first)).where("place = 1").drop("place")
favourites.write.json("/user/learner/favourite_products")
