select employee_id, department_id::int, salary, rank() over best_paid, dense_rank() over best_paid,
  row_number() over (partition by department_id order by salary::varchar desc, employee_id)
from employees
where department_id <> 'null'
window best_paid as (partition by department_id order by salary::varchar desc)
