import org.apache.spark.sql.functions._

def loansOf(branch: String, schema: String, options: (String, String)*) =
  spark.read.schema(schema).options(options.toMap).csv(s"/data/libraries/$branch").withColumn("branch", lit(branch))

val usual = "loan_id int, reader_id int, days int"
val loans = loansOf("hillside", usual, "sep" -> "\u0001")
  .unionByName(loansOf("market", usual, "sep" -> "\t"))
  .unionByName(loansOf("harbour", "reader_id int, days int, loan_id int", "sep" -> ";", "header" -> "true"))
loans.write.format("avro").save("/user/learner/all_loans")
