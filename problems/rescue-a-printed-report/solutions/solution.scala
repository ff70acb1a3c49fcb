import org.apache.spark.sql.functions._

val lines = spark.read.text("/data/rescued/stock_report.txt")
val fields = split($"value", "!")

val pallets = lines.where($"value".rlike("""^ *\d+ !""")).select(
  trim(fields(0)).cast("int").as("pallet_id"),
  trim(fields(1)).as("aisle"),
  trim(fields(2)).cast("int").as("weight_kg")
)
pallets.distinct().write.orc("/user/learner/pallets")
