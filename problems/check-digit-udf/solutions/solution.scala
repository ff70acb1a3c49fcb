import org.apache.spark.sql.functions._

val withCheckDigit = udf { (code: String) =>
  val values = code.reverse.zipWithIndex.map { case (digit, index) => digit.asDigit * (if (index % 2 == 0) 2 else 1) }
  val total = values.map(value => if (value > 9) value - 9 else value).sum
  code + (10 - total % 10) % 10
}

val vouchers = spark.read.schema("voucher_id int, code string").csv("/data/marketing/vouchers")
val codes = vouchers.select($"voucher_id", withCheckDigit($"code").as("full_code"))
codes.write.parquet("/user/learner/voucher_codes")
