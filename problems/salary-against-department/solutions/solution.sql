CREATE TEMPORARY VIEW employees
  (employee_id int, first_name string, last_name string, email string, phone_number string, hire_date string,
   job_id string, salary double, commission_pct double, manager_id int, department_id int)
USING csv OPTIONS (path '/public/hr_db/employees', sep '\t', nullValue 'null');

INSERT OVERWRITE DIRECTORY '/user/learner/salary_review' USING csv OPTIONS (header 'true')
SELECT /*+ COALESCE(1) */ employee_id, department_id, salary,
  sum(salary) OVER department AS salary_expense,
  min(salary) OVER department AS least_salary,
  max(salary) OVER department AS highest_salary,
  round(avg(salary) OVER department, 2) AS average_salary,
  round(100 * salary / sum(salary) OVER department, 2) AS salary_pct
FROM employees
WHERE department_id IS NOT NULL
WINDOW department AS (PARTITION BY department_id);
