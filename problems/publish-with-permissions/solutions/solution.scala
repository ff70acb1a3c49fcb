import org.apache.spark.sql.functions._
import scala.sys.process._

val payroll = "/user/learner/payroll"
val phoneBook = "/user/learner/phone_book"

val employees = spark.read.format("avro").load("/data/hr/employees")

employees.select("employee_id", "salary")
  .write.format("avro").option("compression", "zstandard").save(payroll)

employees.select(concat_ws(", ", $"last_name", $"first_name").as("name"), $"phone_number")
  .write.option("compression", "lz4").json(phoneBook)

s"hdfs dfs -chmod 700 $payroll".!!
s"hdfs dfs -chmod 750 $phoneBook".!!
s"hdfs dfs -setrep 3 $phoneBook".!!
