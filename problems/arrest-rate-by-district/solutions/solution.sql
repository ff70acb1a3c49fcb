-- count(arrest) would count the false ones too.
CREATE TEMPORARY VIEW districts AS
SELECT district, count(*) AS incidents, sum(cast(arrest AS int)) AS arrests
FROM orc.`/data/police/incidents`
WHERE year = 2016
GROUP BY district;

INSERT OVERWRITE DIRECTORY '/user/learner/arrest_rates' USING json
SELECT /*+ REPARTITION(1) */ *, round(100 * arrests / incidents, 1) AS arrest_pct
FROM districts
SORT BY arrests DESC, district;
