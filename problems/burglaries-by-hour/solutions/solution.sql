CREATE TEMPORARY VIEW reports USING csv OPTIONS (path '/data/police/reports', sep '|', header 'true');

-- hh with a is the 12-hour clock. HH would ignore the PM.
INSERT OVERWRITE DIRECTORY '/user/learner/burglary_hours' USING csv OPTIONS (sep '\u0001', compression 'lz4')
SELECT hour(to_timestamp(occurred_at, 'MM/dd/yyyy hh:mm:ss a')) AS hour, count(*) AS burglaries
FROM reports
WHERE primary_type = 'BURGLARY'
GROUP BY 1
ORDER BY 1;
