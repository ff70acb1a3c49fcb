import json

from pyspark.sql import functions as F

newest = {
    "type": "record",
    "name": "topLevelRecord",
    "fields": [
        {"name": "member_id", "type": ["null", "int"]},
        {"name": "points", "type": ["null", "int"], "default": None},
        {"name": "tier", "type": ["null", "string"], "default": None},
    ],
}
members = spark.read.format("avro").option("avroSchema", json.dumps(newest)).load("/data/loyalty/members")

totals = (
    members.fillna({"tier": "basic", "points": 0})
    .groupBy("tier")
    .agg(F.count("*").alias("member_count"), F.sum("points").alias("total_points"))
)
totals.write.json("/user/learner/tier_totals")
