title: Address labels with string functions
difficulty: medium
area: transform
topics: [strings, sql, hive, json]
minutes: 13
inputs:
  - { table: retail_db.customers, hive: retail.customers }
outputs:
  - hdfs: /user/learner/address_labels
    format: json
    columns: [customer_code, addressee, house_number int, street_name, zip_area]
    expected: |
      select printf('C%06d', customer_id), upper(customer_lname) || ', ' || customer_fname, split_part(customer_street,
        ' ', 1)::int, trim(customer_street[instr(customer_street, ' '):]), customer_zipcode[:3]
      from customers
      where customer_zipcode like '0%'
    pitfalls:
      - sql: |
          select printf('C%06d', customer_id), upper(customer_lname) || ', ' || customer_fname,
            split_part(customer_street, ' ', 1)::int, ltrim(customer_street[instr(customer_street, ' '):]),
            customer_zipcode[:3]
          from customers
          where customer_zipcode like '0%'
        hint: Some streets are stored with a space at the end, and it is still there. Use `trim`.
      - sql: |
          select printf('C%06d', customer_id), upper(customer_lname) || ', ' || customer_fname,
            split_part(customer_street, ' ', 1)::int, split_part(customer_street, ' ', 2), customer_zipcode[:3]
          from customers
          where customer_zipcode like '0%'
        hint: Only the first word of the street's name is here. Take everything after the first space.
hints:
  - >-
    Each column is one small expression, so try them one at a time with a `SELECT` on a literal. To cut the street in
    two, find its first space.
  - >-
    You need `like`, `concat`, `lpad`, `upper`, `split`, `cast`, `instr`, `substr` and `trim`.
explanation: >-
  Positions in SQL strings start at 1, while the array that `split` gives starts at 0. `split` cuts at every space, so
  the rest of the street is easier to get with `instr` and `substr`. The trap cannot be seen in `show`: some streets end
  in a space.
