select employee_id, department_id::int, salary,
  lag(employee_id) over ladder,
  lag(employee_id, 2) over ladder,
  salary - lag(salary) over ladder,
  lead(employee_id) over ladder
from employees
where department_id <> 'null'
window ladder as (partition by department_id order by salary desc, employee_id)
