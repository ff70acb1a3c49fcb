from pyspark.sql import functions as F


@F.udf("array<int>")
def numbers(version):
    return ([int(part) for part in version.split(".")] + [0])[:3]


scanners = spark.read.json("/data/depots/scanners", schema="scanner_id int, installed string, required string")
scanners.where(numbers("installed") < numbers("required")).write.orc("/user/learner/outdated_scanners")
