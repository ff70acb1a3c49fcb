title: Department names
inputs:
  - retail_db.departments
outputs:
  - hdfs: /user/learner/names
    columns: [department_name]
    expected: select department_name from departments
  - local: /home/learner/names
    columns: [department_name]
    expected: select department_name from departments
