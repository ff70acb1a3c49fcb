title: Burglaries by hour of the day
difficulty: medium
area: analysis
topics: [dates, aggregation, sorting, text, compression]
minutes: 11
inputs:
  - name: reports
    sql: select id, date, primary_type from crimes where year = 2016 order by id
    columns: [id int, occurred_at, primary_type]
    hdfs: /data/police/reports
    delimiter: "|"
    header: true
    compression: snappy
    files: 2
outputs:
  - hdfs: /user/learner/burglary_hours
    delimiter: "\x01"
    compression: lz4
    columns: [hour int, burglaries long]
    orderBy: [hour]
    expected: |
      select hour(strptime(occurred_at, '%m/%d/%Y %I:%M:%S %p')), count(*)
      from reports where primary_type = 'BURGLARY' group by 1
    pitfalls:
      - sql: select occurred_at[12:13]::int, count(*) from reports where primary_type = 'BURGLARY' group by 1
        hint: Morning and evening have been merged. Parse the time with `hh` for the hour and `a` for AM or PM.
hints:
  - >-
    Parse the whole time, AM or PM included, and take the hour from the timestamp.
  - >-
    The pattern for `to_timestamp` is `MM/dd/yyyy hh:mm:ss a`. Group by `hour(…)`, sort, and write CSV with `sep` set to
    `"\u0001"`.
explanation: >-
  `hh` is the hour on a 12-hour clock and needs `a` beside it, while `HH` is the 24-hour one and ignores the PM. Adding
  12 by hand usually goes wrong at noon and at midnight. Ctrl-A is Hive's default delimiter because it almost never
  occurs in data.
