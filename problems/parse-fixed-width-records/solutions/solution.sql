-- substr takes a start, counted from 1, and a length.
INSERT OVERWRITE DIRECTORY '/user/learner/ledger' USING parquet OPTIONS (compression 'none')
SELECT
  cast(substr(value, 1, 8) AS int) AS order_id,
  to_date(substr(value, 9, 8), 'yyyyMMdd') AS order_date,
  trim(substr(value, 17, 16)) AS order_status,
  cast(substr(value, 33, 9) AS bigint) / 100 AS amount
FROM text.`/data/mainframe/ledger`;
