from pyspark.sql import functions as F

login = {"user": "learner", "password": "practice"}
accounts = spark.read.jdbc("jdbc:mysql://localhost", "crm.accounts", properties=login)
calls = spark.read.csv("/data/call_centre/calls", schema="call_id int, caller_id int, seconds int", sep="\t")

totals = (
    calls.join(F.broadcast(accounts), calls.caller_id == accounts.account_id, "left")
    .fillna({"plan": "none"})
    .groupBy("plan")
    .agg(F.count("*").alias("call_count"), F.countDistinct("caller_id").alias("caller_count"))
)
totals.write.csv("/user/learner/calls_by_plan", header=True)
