-- nullValue turns the word into a real null, and as an int the id sorts as a number.
CREATE TEMPORARY VIEW employees
  (employee_id int, first_name string, last_name string, email string, phone_number string, hire_date string,
   job_id string, salary double, commission_pct double, manager_id int, department_id int)
USING csv OPTIONS (path '/public/hr_db/employees', sep '\t', nullValue 'null');

INSERT OVERWRITE DIRECTORY '/user/learner/salary_by_department' USING csv
SELECT department_id, sum(salary) AS salary_expense FROM employees GROUP BY department_id ORDER BY department_id;
