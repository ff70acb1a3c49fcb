-- Not YYYY, which is the year of the week, and not mm, which is minutes.
INSERT OVERWRITE DIRECTORY '/user/learner/fraud_months' USING csv OPTIONS (sep '|')
SELECT order_id, CAST(date_format(order_date, 'yyyyMM') AS int) AS month_key, substr(order_date, 1, 7) AS order_month
FROM retail.orders
WHERE order_status = 'SUSPECTED_FRAUD';
