title: A Hive export as JSON
difficulty: medium
area: transform
topics: [nulls, text, json, compression]
minutes: 10
inputs:
  - name: staff
    sql: |
      select employee_id, last_name, if(employee_id % 9 = 2, '\N', phone_number), salary,
        replace(commission_pct, 'null', '\N')
      from employees order by employee_id
    columns: [employee_id int, last_name, phone_number, salary double, commission_pct]
    hdfs: /data/hr/export
    delimiter: "\x01"
    compression: deflate
    note: A missing phone number or commission is written as the two characters `\N`.
outputs:
  - hdfs: /user/learner/staff_pay
    format: json
    compression: gzip
    columns: [employee_id int, last_name, phone_number, { name: total_pay, type: double, decimals: 2 }]
    expected: |
      select employee_id, last_name, nullif(phone_number, '\N'),
        salary * (1 + coalesce(nullif(commission_pct, '\N')::decimal(4, 2), 0))
      from staff
    pitfalls:
      - sql: |
          select employee_id, last_name, phone_number,
            salary * (1 + coalesce(nullif(commission_pct, '\N')::decimal(4, 2), 0))
          from staff
        hint: The marker `\N` has been kept as a phone number. Tell the reader about it with the option `nullValue`.
      - sql: |
          select employee_id, last_name, nullif(phone_number, '\N'),
            salary * (1 + nullif(commission_pct, '\N')::decimal(4, 2))
          from staff
        hint: Arithmetic with a null gives null, so everyone without a commission has lost their pay. Use `coalesce`.
hints:
  - >-
    The CSV reader can be told both the separator and how a null is spelt. Then think about what a null does to a sum.
  - >-
    Set `sep` to `"\u0001"` and `nullValue` to `"\\N"`. `coalesce(commission_pct, 0)` stands in for a missing
    commission.
explanation: >-
  Ctrl-A between fields and `\N` for null are Hive's defaults, so its exports look like this. Without `nullValue` the
  marker is an ordinary string and ends up in the output. Once it is a true null it spreads through arithmetic, until
  `coalesce` stops it. Spark's JSON writer leaves out the key of a null, which is fine.
