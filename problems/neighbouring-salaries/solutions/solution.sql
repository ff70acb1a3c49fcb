CREATE TEMPORARY VIEW employees
  (employee_id int, first_name string, last_name string, email string, phone_number string, hire_date string,
   job_id string, salary double, commission_pct double, manager_id int, department_id int)
USING csv OPTIONS (path '/public/hr_db/employees', sep '\t', nullValue 'null');

INSERT OVERWRITE DIRECTORY '/user/learner/pay_ladder' USING json
SELECT employee_id, department_id, salary,
  lead(employee_id, 1) OVER ladder AS one_below_id,
  lead(employee_id, 2) OVER ladder AS two_below_id,
  salary - lead(salary, 1) OVER ladder AS pay_gap,
  lag(employee_id, 1) OVER ladder AS one_above_id
FROM employees
WHERE department_id IS NOT NULL
WINDOW ladder AS (PARTITION BY department_id ORDER BY salary DESC, employee_id)
ORDER BY department_id, salary DESC;
