-- COALESCE(3) cannot raise the count, and DISTINCT may leave fewer than three partitions.
INSERT OVERWRITE DIRECTORY '/user/learner/scans_compacted' USING json OPTIONS (compression 'bzip2')
SELECT /*+ REPARTITION(3) */ DISTINCT * FROM json.`/data/warehouse/scans`;
