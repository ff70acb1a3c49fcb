select e.name, e.salary
from examples.employees e join examples.departments d on d.id = e.dep_id
where d.name = 'Dep A'
order by e.salary desc, e.id limit 3
