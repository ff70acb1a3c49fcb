from pyspark.sql import Window
from pyspark.sql import functions as F

changes = spark.read.format("avro").load("/data/cards/changes")

last_first = Window.partitionBy("holder_id").orderBy(F.desc("change_id"))
changed = changes.withColumn("place", F.row_number().over(last_first)).where("place = 1 and not deleted")
untouched = spark.table("cards.holders").join(changes, "holder_id", "left_anti")

untouched.union(changed.select("holder_id", "city")).write.saveAsTable("cards.holders_staging")
spark.table("cards.holders_staging").write.insertInto("cards.holders", overwrite=True)
spark.sql("DROP TABLE cards.holders_staging")
