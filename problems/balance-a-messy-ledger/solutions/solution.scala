import org.apache.spark.sql.functions._

val ledger = spark.read.option("sep", "~").option("header", true).csv("/data/club/ledger")

val sign = when($"amount".rlike("[-(]"), -1).otherwise(1)
val dollars = regexp_replace($"amount", """[^\d.]""", "").cast("double")

val balances = ledger.groupBy(lower(trim($"account")).as("account")).agg(round(sum(sign * dollars), 2).as("balance"))
balances.write.parquet("/user/learner/account_balances")
