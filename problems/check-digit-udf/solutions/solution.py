from pyspark.sql import functions as F


def with_check_digit(code):
    values = [int(digit) * (2 if index % 2 == 0 else 1) for index, digit in enumerate(reversed(code))]
    total = sum(value - 9 if value > 9 else value for value in values)
    return code + str((10 - total % 10) % 10)


assert with_check_digit("0573") == "05736"

vouchers = spark.read.csv("/data/marketing/vouchers", schema="voucher_id int, code string")
codes = vouchers.select("voucher_id", F.udf(with_check_digit, "string")("code").alias("full_code"))
codes.write.parquet("/user/learner/voucher_codes")
