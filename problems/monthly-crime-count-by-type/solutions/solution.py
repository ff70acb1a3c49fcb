from operator import add


def month_and_type(line):
    fields = line.split(",")  # the quoted commas all come after these two fields
    month, _, year = fields[2][:10].split("/")
    return int(year + month), fields[4]


lines = sc.textFile("/public/crime/csv/crime_data.csv")
header = lines.first()

counts = (
    lines.filter(lambda line: line != header)
    .map(lambda line: (month_and_type(line), 1))
    .reduceByKey(add)
    .map(lambda pair: (pair[0][0], pair[1], pair[0][1]))  # (month, count, type)
    .sortBy(lambda row: (row[0], -row[1]), numPartitions=2)
)
counts.map(lambda row: "\t".join(map(str, row))).saveAsTextFile(
    "/user/learner/monthly_crimes",
    compressionCodecClass="org.apache.hadoop.io.compress.GzipCodec",
)
