spark.sql("CREATE DATABASE IF NOT EXISTS police")

spark.sql("""
  CREATE EXTERNAL TABLE police.vehicle_thefts (id int, block string, arrest boolean)
  PARTITIONED BY (report_year int)
  STORED AS PARQUET
  LOCATION '/user/learner/vehicle_thefts'
""")

// Until its partitions are registered, the table is empty.
spark.catalog.recoverPartitions("police.vehicle_thefts")
