-- The comparison is not true for a null either, so that becomes UNKNOWN as well.
INSERT OVERWRITE DIRECTORY '/user/learner/addresses' USING avro OPTIONS (compression 'uncompressed')
SELECT customer_id, if(trim(city) <> '', city, 'UNKNOWN') AS city, state, zipcode
FROM json.`/data/web/signups`
WHERE state IS NOT NULL;
