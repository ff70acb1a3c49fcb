from pyspark.sql import Window
from pyspark.sql import functions as F

archived = spark.read.format("avro").load("/data/events/archived")
recent = spark.read.format("avro").load("/data/events/recent")

newest_first = Window.partitionBy("order_id").orderBy(F.desc("changed_at"))

(
    archived.unionByName(recent)  # union would pair the columns by position
    .withColumn("position", F.row_number().over(newest_first))
    .where(F.col("position") == 1)
    .select("order_id", "status", "changed_at")
    .write.orc("/user/learner/current_status", compression="zstd")
)
