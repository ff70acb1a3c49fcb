-- UNION ALL pairs the columns by position, so both sides list them.
CREATE TEMPORARY VIEW events AS
SELECT order_id, status, changed_at FROM avro.`/data/events/archived`
UNION ALL
SELECT order_id, status, changed_at FROM avro.`/data/events/recent`;

INSERT OVERWRITE DIRECTORY '/user/learner/current_status' USING orc OPTIONS (compression 'zstd')
SELECT order_id, status, changed_at
FROM (SELECT *, row_number() OVER (PARTITION BY order_id ORDER BY changed_at DESC) AS position FROM events)
WHERE position = 1;
