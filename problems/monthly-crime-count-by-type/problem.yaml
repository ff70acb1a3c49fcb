title: Monthly crime counts by type
difficulty: hard
area: analysis
topics: [aggregation, dates, sorting, rdd, text, compression]
minutes: 15
inputs: [crime.crimes]
outputs:
  - hdfs: /user/learner/monthly_crimes
    delimiter: "\t"
    compression: gzip
    files: 2
    columns: [month int, crime_count long, primary_type]
    orderBy: [month, crime_count desc]
    expected: select (date[7:10] || date[1:2])::int, count(*), primary_type from crimes group by all
    pitfalls:
      - sql: select (date[7:10] || date[4:5])::int, count(*), primary_type from crimes group by all
        hint: The key has the day in place of the month. These dates start with the month.
      - sql: select date[1:2]::int, count(*), primary_type from crimes group by all
        hint: The same month of different years is merged here. Put the year in front of the month.
hints:
  - >-
    Drop the header line, cut the year and the month out of the date, and count by the pair of month and type. The sort
    decides how many files there are.
  - >-
    `reduceByKey`, then `sortBy` on `(month, -count)` with `numPartitions` of 2, then `saveAsTextFile` with Hadoop's
    `GzipCodec`. With DataFrames, `orderBy` and then `coalesce(2)`.
explanation: >-
  Putting the year first makes a key that sorts in time order, which the stored date does not. `textFile` knows nothing
  of headers, so that line has to be filtered out. A plain split is safe only because the date and the type come before
  the first field that can hold a comma.
