title: Register existing partitions
difficulty: medium
area: metastore
topics: [hive, sql, partitioning, parquet]
minutes: 11
inputs:
  - name: thefts_2015
    sql: select id, block, arrest from crimes where primary_type = 'MOTOR VEHICLE THEFT' and year = 2015 order by id
    hdfs: /user/learner/vehicle_thefts/report_year=2015
    <<: &stored { format: parquet, compression: lz4 }
  - name: thefts_2016
    sql: select id, block, arrest from crimes where primary_type = 'MOTOR VEHICLE THEFT' and year = 2016 order by id
    hdfs: /user/learner/vehicle_thefts/report_year=2016
    <<: *stored
outputs:
  - hive: police.vehicle_thefts
    tableType: external
    tableLocation: /user/learner/vehicle_thefts
    format: parquet
    partitionBy: [report_year]
    columns: [id int, block, arrest boolean, report_year int]
    expected: select *, 2015 from thefts_2015 union all select *, 2016 from thefts_2016
unseen:
  alsoRight:
    UNION for UNION ALL: Each row has an id of its own.
hints:
  - >-
    Point the table at the parent directory. A new partitioned table is empty whatever lies there, until the metastore
    is told about each partition.
  - >-
    Use `CREATE EXTERNAL TABLE` with `PARTITIONED BY`, `STORED AS PARQUET` and `LOCATION`, and then `MSCK REPAIR TABLE`.
explanation: >-
  A query on a partitioned table asks the metastore which partitions there are, and does not look in the directory.
  `MSCK REPAIR TABLE` searches for `column=value` directories and registers them; `ALTER TABLE … ADD PARTITION` does so
  one at a time. Without either, the table has no rows and gives no error.
