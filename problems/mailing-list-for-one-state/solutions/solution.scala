import org.apache.spark.sql.functions._

// With no schema and no inference every column is a string, so the zip codes keep their leading zeros.
val customers = spark.read.option("sep", "\t").csv("/data/crm/customers")
  .toDF("id", "fname", "lname", "email", "password", "street", "city", "state", "zipcode")

customers.where($"state" === "PR")
  .select($"id", concat_ws(" ", $"fname", $"lname"), $"city", $"zipcode")
  .write.option("sep", "|").option("compression", "gzip").csv("/user/learner/mailing_list")
