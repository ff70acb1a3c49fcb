title: Write fixed-width records
difficulty: medium
area: transform
topics: [strings, sorting, json, text, compression]
minutes: 12
inputs:
  - name: staff
    sql: select employee_id, last_name, job_id, salary from employees order by last_name, employee_id
    hdfs: /data/hr/staff
    format: json
outputs:
  - hdfs: /user/learner/bank_transfer
    compression: deflate
    files: 1
    columns: [{ name: record, type: string, padded: true }]
    orderBy: [record]
    expected: |
      select printf('%06d%-6.6s%-12s%10d', employee_id, upper(last_name), job_id, (salary * 100)::bigint) from staff
    pitfalls:
      - sql: |
          select printf('%06d%-6s%-12s%10d', employee_id, upper(last_name), job_id, (salary * 100)::bigint) from staff
        hint: Long names push the later fields to the right. `rpad` cuts a value to its width; a `%-6s` format does not.
hints:
  - >-
    Build each line as one string: pad every field to its width and join them with nothing in between. The cents must be
    a whole number before they become text.
  - >-
    Use `lpad`, `rpad`, `upper` and `concat`, and cast the cents to `long`. Sort, `coalesce(1)`, and write the one
    column with `text` and the option `compression`.
explanation: >-
  `lpad` and `rpad` give exactly the width asked for, cutting a value that is too long, while format strings and
  Python's `ljust` only ever pad. A double becomes text as `250000.0`, so cast it first. With the id zero-padded at the
  front, sorting the lines sorts the employees.
