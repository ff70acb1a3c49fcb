CREATE DATABASE IF NOT EXISTS hr;

-- Without ROW FORMAT the table would be created all the same, and read as nulls.
CREATE EXTERNAL TABLE hr.staff (employee_id int, last_name string, hire_date date, salary double)
ROW FORMAT DELIMITED FIELDS TERMINATED BY '\t'
STORED AS TEXTFILE
LOCATION '/user/learner/hr/staff';

SELECT * FROM hr.staff LIMIT 3;
