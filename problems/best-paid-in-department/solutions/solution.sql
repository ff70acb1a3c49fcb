CREATE TEMPORARY VIEW employees (id int, name string, salary int, dep_id int)
USING csv OPTIONS (path '/user/ubuntu/data/examples/employees.csv');

CREATE TEMPORARY VIEW departments (dep_id int, dep_name string)
USING csv OPTIONS (path '/user/ubuntu/data/examples/departments.csv');

INSERT OVERWRITE DIRECTORY '/user/learner/best_paid' USING csv OPTIONS (sep '\t')
SELECT name, salary
FROM employees
JOIN departments USING (dep_id)
WHERE dep_name = 'Dep A'
ORDER BY salary DESC, id
LIMIT 3;
