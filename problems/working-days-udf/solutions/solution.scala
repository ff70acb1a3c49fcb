import java.sql.Date

spark.udf.register("working_days", (start: Date, end: Date) =>
  Option(end).map { last =>
    Iterator.iterate(start.toLocalDate.plusDays(1))(_.plusDays(1))
      .takeWhile(day => !day.isAfter(last.toLocalDate))
      .count(_.getDayOfWeek.getValue <= 5)
  }
)

val late = spark.sql("""
  SELECT * FROM (SELECT repair_id, working_days(received_on, finished_on) AS days FROM workshop.repairs)
  WHERE days > 5
""")
late.write.csv("/user/learner/late_repairs")
