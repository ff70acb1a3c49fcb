import org.apache.hadoop.io.compress.GzipCodec

def monthOf(date: String): Int = (date.substring(6, 10) + date.substring(0, 2)).toInt

val lines = sc.textFile("/public/crime/csv/crime_data.csv")
val header = lines.first()

lines.filter(_ != header)
  .map(_.split(",")) // the quoted commas all come after the two fields that are needed
  .map(crime => ((monthOf(crime(2)), crime(4)), 1))
  .reduceByKey(_ + _)
  .sortBy({ case ((month, _), total) => (month, -total) }, numPartitions = 2)
  .map { case ((month, crimeType), total) => s"$month\t$total\t$crimeType" }
  .saveAsTextFile("/user/learner/monthly_crimes", classOf[GzipCodec])
