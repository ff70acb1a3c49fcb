from datetime import timedelta


def working_days(start, end):
    if end is None:
        return None
    days = (start + timedelta(offset) for offset in range(1, (end - start).days + 1))
    return sum(1 for day in days if day.isoweekday() <= 5)


spark.udf.register("working_days", working_days, "int")

late = spark.sql("""
    SELECT * FROM (SELECT repair_id, working_days(received_on, finished_on) AS days FROM workshop.repairs)
    WHERE days > 5
""")
late.write.csv("/user/learner/late_repairs")
