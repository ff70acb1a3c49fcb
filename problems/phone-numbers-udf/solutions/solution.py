import re

from pyspark.sql import functions as F


@F.udf("string")
def tidy(typed):
    if typed is None:
        return None
    match = re.match(r"1?(\d{3})(\d{3})(\d{4})$", re.sub(r"\D", "", typed))
    return "-".join(match.groups()) if match else None


contacts = spark.read.parquet("/data/crm/contacts")
phones = contacts.select("customer_id", tidy("typed").alias("phone"))
phones.write.format("avro").save("/user/learner/phone_numbers")
