select employee_id, department_id::int, salary,
  lead(employee_id) over ladder,
  lead(employee_id, 2) over ladder,
  salary - lead(salary) over ladder,
  lag(employee_id) over ladder
from employees
where department_id <> 'null'
window ladder as (partition by department_id order by salary desc, employee_id)
