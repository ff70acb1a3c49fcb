from pyspark.sql import functions as F

events = spark.read.parquet("/data/payments/events")

schema = "method string, attempts int, card struct<brand:string,last4:string>"
answers = events.select("event_id", F.from_json("payload", schema).alias("answer"))

retried = answers.where("answer.method = 'card' and answer.attempts >= 3").select(
    "event_id", "answer.card.brand", "answer.card.last4", "answer.attempts"
)
retried.write.format("avro").save("/user/learner/retried_cards")
