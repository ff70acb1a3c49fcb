spark.sql("CREATE DATABASE learner_retail_db_orc")

for table in ("orders", "order_items"):
    rows = spark.table(f"learner_retail_db_txt.{table}")
    rows.write.format("orc").saveAsTable(f"learner_retail_db_orc.{table}")
