INSERT OVERWRITE DIRECTORY '/user/learner/state_report' USING csv OPTIONS (sep '\t', compression 'snappy')
SELECT customer_state, count(*) AS customer_count, count(DISTINCT customer_city) AS city_count
FROM parquet.`/data/lake/customers`
GROUP BY customer_state;
