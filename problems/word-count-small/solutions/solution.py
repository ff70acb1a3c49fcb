from operator import add

counts = (
    sc.textFile("/user/ubuntu/data/examples/text.txt")
    .flatMap(lambda line: line.split(" "))
    .map(lambda token: (token, 1))
    .reduceByKey(add)
    .sortBy(lambda pair: pair[1], ascending=False)
)
counts.map(lambda pair: f"{pair[0]}\t{pair[1]}").saveAsTextFile("/user/learner/token_counts")
