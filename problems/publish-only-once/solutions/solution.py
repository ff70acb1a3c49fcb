from pyspark.sql import functions as F

claims = spark.read.parquet("/data/insurance/claims")

for year in (2013, 2014):
    report = claims.where(F.year("filed_on") == year).groupBy("reason").agg(F.count("*").alias("claims"))
    report.write.mode("ignore").parquet(f"/user/learner/claim_reports/{year}")
