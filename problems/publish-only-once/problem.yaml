title: Publish a report only once
difficulty: easy
area: transform
topics: [save-modes, aggregation, dates, parquet]
minutes: 8
inputs:
  - name: claims
    sql: |
      select order_id as claim_id, order_date::date as filed_on,
        ['damaged', 'late', 'lost', 'wrong item'][order_customer_id % 4 + 1] as reason
      from orders where order_id % 5 = 0 order by 1
    hdfs: /data/insurance/claims
    format: parquet
  - name: published
    sql: values ('damaged', 1204), ('late', 1187), ('lost', 1231), ('wrong item', 1166)
    columns: [reason, claims long]
    hdfs: /user/learner/claim_reports/2013
    format: parquet
outputs:
  - hdfs: /user/learner/claim_reports/2013
    <<: &report { format: parquet, columns: [reason, claims long] }
    expected: from published
    pitfalls:
      - sql: select reason, count(*) from claims where year(filed_on) = 2013 group by reason
        hint: The published report has been replaced by today's figures. It must stay as it was.
  - hdfs: /user/learner/claim_reports/2014
    <<: *report
    expected: select reason, count(*) from claims where filed_on >= '2014-01-01' group by reason
hints:
  - There are four save modes. One of them neither fails nor writes when the path is already there.
  - Loop over the two years, and write each report with `mode("ignore")`.
explanation: >-
  The default mode fails on a path that exists, `overwrite` replaces it and `append` adds to it. `ignore` does nothing,
  like `CREATE TABLE IF NOT EXISTS`. It looks only at whether the path exists, so it would also keep the remains of a
  job that failed.
