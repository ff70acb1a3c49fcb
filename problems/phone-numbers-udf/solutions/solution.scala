import org.apache.spark.sql.functions._

val tidy = udf { (typed: String) =>
  val Number = """1?(\d{3})(\d{3})(\d{4})""".r
  Option(typed).map(_.filter(_.isDigit)).collect { case Number(area, exchange, line) => s"$area-$exchange-$line" }
}

val contacts = spark.read.parquet("/data/crm/contacts")
val phones = contacts.select($"customer_id", tidy($"typed").as("phone"))
phones.write.format("avro").save("/user/learner/phone_numbers")
