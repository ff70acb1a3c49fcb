title: The best paid of one department
difficulty: easy
area: analysis
topics: [rdd, joins, sorting, text]
minutes: 8
inputs:
  - examples.employees
  - examples.departments
outputs:
  - hdfs: /user/learner/best_paid
    delimiter: "\t"
    columns: [name, salary int]
    orderBy: [salary desc]
    pitfalls:
      - sql: |
          select e.name, e.salary
          from examples.employees e join examples.departments d on d.id = e.id
          where d.name = 'Dep A'
          order by e.salary desc, e.id limit 3
        hint: The join matches the employee's own id with the department's. Key the employees by `dep_id`.
      - sql: select name, salary from examples.employees order by salary desc, id limit 3
        hint: These are the best paid of the whole firm. Keep only the one department before you take the top three.
unseen:
  plants:
    - update: examples.employees
      sql: |
        select id, 1 as dep_id, 2200 + 100 * floor(5 * secret(0)) as salary from examples.employees where id in (4, 5, 7, 10)
      rule: People who earn the same each take a place, and the lower id wins a tie for the last.
  alsoRight:
    LEFT JOIN departments: The filter on the department's name drops an employee who has none.
hints:
  - >-
    The department's name is only in the second file, so join on its id. Both files have columns called `id` and `name`,
    and they mean different things.
  - >-
    Key both RDDs by the department's id, `join` them, and use `takeOrdered` with the salary negated. In SQL, give the
    tables aliases and use `ORDER BY` with `LIMIT`.
explanation: >-
  An RDD join needs pairs on both sides and matches their keys, so the work lies in choosing the key: `dep_id` for
  employees and `id` for departments. Filtering the departments first makes the join do the selecting. Take the top
  three after that, or they are the top three of the firm.
