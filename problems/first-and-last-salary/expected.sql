select employee_id, department_id::int, salary,
  first_value(salary) over department, first_value(employee_id) over department,
  last_value(salary) over department, last_value(employee_id) over department
from employees
where department_id <> 'null'
window department as (
  partition by department_id order by salary desc, employee_id
  rows between unbounded preceding and unbounded following
)
