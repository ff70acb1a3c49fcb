CREATE TEMPORARY VIEW employees
  (employee_id int, first_name string, last_name string, email string, phone_number string, hire_date string,
   job_id string, salary double, commission_pct double, manager_id int, department_id int)
USING csv OPTIONS (path '/public/hr_db/employees', sep '\t', nullValue 'null');

INSERT OVERWRITE DIRECTORY '/user/learner/pay_range' USING parquet OPTIONS (compression 'none')
SELECT employee_id, department_id, salary,
  first_value(salary) OVER department AS top_salary,
  first_value(employee_id) OVER department AS top_employee_id,
  last_value(salary) OVER department AS bottom_salary,
  last_value(employee_id) OVER department AS bottom_employee_id
FROM employees
WHERE department_id IS NOT NULL
-- The default frame ends at the current row, which would make everyone their own last.
WINDOW department AS (
  PARTITION BY department_id ORDER BY salary DESC, employee_id
  ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING
)
ORDER BY department_id, salary DESC;
