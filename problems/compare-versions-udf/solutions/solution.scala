import org.apache.spark.sql.functions._

val numbers = udf((version: String) => version.split('.').map(_.toInt).padTo(3, 0))

val scanners = spark.read.schema("scanner_id int, installed string, required string").json("/data/depots/scanners")
scanners.where(numbers($"installed") < numbers($"required")).write.orc("/user/learner/outdated_scanners")
