export const words = (text: string): string[] => text.trim().split(/\s+/);

export const SQL_KEYWORDS = words(`
  ADD ALL ALTER AND ANTI AS ASC BETWEEN BY CASE CAST CLUSTER COLUMNS CREATE CROSS CUBE CURRENT DATA DATABASE DELIMITED
  DESC DESCRIBE DIRECTORY DISTINCT DISTRIBUTE DROP ELSE END EXCEPT EXISTS EXTERNAL FIELDS FOLLOWING FORMAT FORMATTED
  FROM FULL GROUP GROUPING HAVING IF IN INNER INPATH INSERT INTERSECT INTO IS JOIN LATERAL LEFT LIKE LIMIT LOAD LOCAL
  LOCATION MSCK NOT NULLS ON OPTIONS OR ORDER OUTER OVER OVERWRITE PARTITION PARTITIONED PIVOT PRECEDING RANGE REPAIR
  REPLACE RIGHT RLIKE ROLLUP ROW ROWS SELECT SEMI SET SETS SHOW SORT STORED TABLE TABLES TBLPROPERTIES TEMPORARY
  TERMINATED THEN UNBOUNDED UNION USE USING VALUES VIEW WHEN WHERE WITH`);

export const SQL_TYPES = words(
  'ARRAY BIGINT BOOLEAN DATE DECIMAL DOUBLE FLOAT INT MAP STRING STRUCT TIMESTAMP VARCHAR',
);

/** Those that SQL colours. The whole list is loaded only with completion. */
export const FUNCTIONS = words(`
  abs add_months avg coalesce collect_list collect_set concat concat_ws count current_date date_add date_format date_sub
  datediff dayofmonth dayofweek dense_rank explode first first_value format_number format_string from_unixtime initcap
  instr lag last last_value lead length lower lpad ltrim max min month months_between nvl percent_rank quarter rank
  regexp_extract regexp_replace round row_number rpad rtrim size split substring sum to_date to_timestamp trim trunc
  unix_timestamp upper year`);

export const SHELL_WORDS = words(`
  hdfs hadoop dfs fsck hive pyspark spark-shell spark-sql spark-submit
  -cat -chmod -copyFromLocal -copyToLocal -cp -du -get -getmerge -ls -mkdir -mv -put -rm -setrep -tail -text
  --conf --driver-memory --executor-cores --executor-memory --jars --master --name --num-executors --packages`);
