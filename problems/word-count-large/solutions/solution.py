from operator import add

from pyspark.sql import functions as F

counts = (
    sc.textFile("/public/randomtextwriter")
    .coalesce(4)  # thirty small files need not be thirty tasks
    .flatMap(lambda line: line.split(" "))
    .map(lambda word: (word, 1))
    .reduceByKey(add)
)
print(counts.toDebugString().decode())
counts.map(lambda pair: f"{pair[0]},{pair[1]}").saveAsTextFile("/user/learner/core/wordcount")

words = spark.read.text("/public/randomtextwriter").select(F.explode(F.split("value", " ")).alias("word"))
words.groupBy("word").count().write.csv("/user/learner/df/wordcount")
