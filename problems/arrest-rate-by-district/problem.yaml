title: Arrest rate by district
difficulty: medium
area: analysis
topics: [aggregation, sorting, orc, json]
minutes: 11
inputs:
  - name: incidents
    sql: select id, year, district, primary_type, arrest from crimes order by id
    hdfs: /data/police/incidents
    format: orc
    compression: lzo
    files: 2
outputs:
  - hdfs: /user/learner/arrest_rates
    format: json
    compression: none
    files: 1
    columns: [district, incidents long, arrests long, { name: arrest_pct, type: double, decimals: 1 }]
    orderBy: [arrests desc, district]
    expected: |
      select district, count(*), count_if(arrest), 100 * count_if(arrest) / count(*)
      from incidents where year = 2016 group by district
    pitfalls:
      - sql: select district, count(*), count(arrest), 100 from incidents where year = 2016 group by district
        hint: >-
          `count(arrest)` counts every value that is not null, false included. Sum the flag as an integer.
hints:
  - >-
    Both counts come from one grouping. To count only some of the rows, turn the condition into ones and zeros and add
    them up.
  - >-
    Aggregate with `count("*")` and `sum(col("arrest").cast("int"))`, derive the percentage with `round`, then `orderBy`
    and `coalesce(1)`.
explanation: >-
  Conditional aggregation gets a part and its whole in one pass, with no join. `count` of a column counts whatever is
  not null, so it counts `false` too. ORC records its codec in the file, and LZO needs no option to be read.
