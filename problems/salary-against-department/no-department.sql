select employee_id, try_cast(department_id as int), salary,
  sum(salary) over department, min(salary) over department, max(salary) over department, avg(salary) over department,
  100 * salary / sum(salary) over department
from employees
window department as (partition by department_id)
