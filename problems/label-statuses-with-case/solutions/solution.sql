CREATE TABLE support.labelled_orders STORED AS PARQUET AS
SELECT
  order_id,
  nvl(order_status, 'Status Missing') AS order_status,
  CASE WHEN order_status IN ('COMPLETE', 'CLOSED') THEN 'No Action' END AS label -- with no ELSE, the rest are null
FROM support.orders;
