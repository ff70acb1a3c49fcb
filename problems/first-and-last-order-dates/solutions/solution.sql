-- Parse first: as text, these dates would be compared by the day of the month.
CREATE TEMPORARY VIEW orders AS
SELECT customer_id, to_date(ordered_on, 'dd/MM/yyyy') AS day FROM json.`/data/survey/orders`;

INSERT OVERWRITE DIRECTORY '/user/learner/customer_spans' USING avro OPTIONS (compression 'xz')
SELECT customer_id, min(day) AS first_order, max(day) AS last_order, datediff(max(day), min(day)) AS days_between
FROM orders
GROUP BY customer_id
HAVING count(*) >= 2;
