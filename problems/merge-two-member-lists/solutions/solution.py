def member(customer_id, city, state):
    # As text, 100 would sort before 12.
    return int(customer_id), f"{city},{state}"


golf = sc.sequenceFile("/data/clubs/golf").values().map(lambda row: row.split("|"))
running = sc.sequenceFile("/data/clubs/running").values().map(lambda row: row.split("\t"))

(
    golf.map(lambda fields: member(fields[0], city=fields[1], state=fields[2]))
    .union(running.map(lambda fields: member(fields[0], city=fields[2], state=fields[1])))
    .distinct()
    .sortByKey(numPartitions=1)
    .saveAsSequenceFile("/user/learner/members", "org.apache.hadoop.io.compress.GzipCodec")
)
