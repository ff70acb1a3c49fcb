import org.apache.spark.sql.functions._

val patterns = Seq(
  """^\d{4}-""" -> "yyyy-MM-dd",
  """^\d\d-""" -> "MM-dd-yyyy",
  """^\d\d/""" -> "dd/MM/yyyy",
  """^[A-Z]""" -> "MMM dd, yyyy",
  """^\d{8}$""" -> "yyyyMMdd"
)

val warranties = spark.read.schema("warranty_id int, bought string").option("sep", "|").csv("/data/service/warranties")

val dates = patterns.map { case (shape, pattern) => when($"bought".rlike(shape), to_date($"bought", pattern)) }
warranties.select($"warranty_id", coalesce(dates: _*).as("bought_on")).write.parquet("/user/learner/warranty_dates")
