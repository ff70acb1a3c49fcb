from pyspark.sql import functions as F


def loans_of(branch, schema="loan_id int, reader_id int, days int", **options):
    return spark.read.csv("/data/libraries/" + branch, schema=schema, **options).withColumn("branch", F.lit(branch))


loans = (
    loans_of("hillside", sep="\x01")
    .unionByName(loans_of("market", sep="\t"))
    .unionByName(loans_of("harbour", "reader_id int, days int, loan_id int", sep=";", header=True))
)
loans.write.format("avro").save("/user/learner/all_loans")
