import org.apache.spark.sql.expressions.Window
import org.apache.spark.sql.functions._

val changes = spark.read.format("avro").load("/data/cards/changes")

val lastFirst = Window.partitionBy("holder_id").orderBy($"change_id".desc)
val changed = changes.withColumn("place", row_number().over(lastFirst)).where($"place" === 1 && !$"deleted")
val untouched = spark.table("cards.holders").join(changes, Seq("holder_id"), "left_anti")

untouched.union(changed.select("holder_id", "city")).write.saveAsTable("cards.holders_staging")
spark.table("cards.holders_staging").write.mode("overwrite").insertInto("cards.holders")
spark.sql("DROP TABLE cards.holders_staging")
