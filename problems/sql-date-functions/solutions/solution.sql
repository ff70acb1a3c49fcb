INSERT OVERWRITE DIRECTORY '/user/learner/review_deadlines' USING parquet
SELECT
  order_id,
  to_date(order_date) AS placed_on,
  date_add(order_date, 10) AS due_on,
  date_format(order_date, 'EEEE') AS weekday,
  dayofyear(order_date) AS day_of_year,
  trunc(order_date, 'month') AS month_start,
  datediff('2014-08-01', order_date) AS days_waiting -- the later date comes first
FROM retail.orders
WHERE order_status = 'PAYMENT_REVIEW';
