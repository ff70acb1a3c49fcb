CREATE TEMPORARY VIEW employees
  (employee_id int, first_name string, last_name string, email string, phone_number string, hire_date string,
   job_id string, salary double, commission_pct double, manager_id int, department_id int)
USING csv OPTIONS (path '/public/hr_db/employees', sep '\t', nullValue 'null');

INSERT OVERWRITE DIRECTORY '/user/learner/salary_ranks' USING csv OPTIONS (sep ';')
SELECT employee_id, department_id, salary,
  rank() OVER best_paid AS salary_rank,
  dense_rank() OVER best_paid AS salary_dense_rank,
  row_number() OVER (PARTITION BY department_id ORDER BY salary DESC, employee_id) AS salary_row_number
FROM employees
WHERE department_id IS NOT NULL
WINDOW best_paid AS (PARTITION BY department_id ORDER BY salary DESC)
ORDER BY department_id, salary DESC;
