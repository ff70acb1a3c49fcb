from pyspark.sql import functions as F

PATTERNS = {
    r"^\d{4}-": "yyyy-MM-dd",
    r"^\d\d-": "MM-dd-yyyy",
    r"^\d\d/": "dd/MM/yyyy",
    r"^[A-Z]": "MMM dd, yyyy",
    r"^\d{8}$": "yyyyMMdd",
}

warranties = spark.read.csv("/data/service/warranties", schema="warranty_id int, bought string", sep="|")

dates = [F.when(F.col("bought").rlike(shape), F.to_date("bought", pattern)) for shape, pattern in PATTERNS.items()]
warranties.select("warranty_id", F.coalesce(*dates).alias("bought_on")).write.parquet("/user/learner/warranty_dates")
