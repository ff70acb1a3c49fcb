title: Flatten nested profiles
difficulty: easy
area: transform
topics: [nested, json, text, nulls]
minutes: 7
inputs:
  - name: profiles
    sql: |
      select customer_id, {given: customer_fname, family: customer_lname},
        if(customer_id % 7 = 2, null, {city: customer_city, region: {state: customer_state, zip: customer_zipcode}})
      from customers where customer_id % 3 = 0 order by customer_id
    columns:
      - id int
      - name struct<given:string,family:string>
      - address struct<city:string,region:struct<state:string,zip:string>>
    hdfs: /data/web/profiles
    format: json
outputs:
  - hdfs: /user/learner/flat_profiles
    delimiter: "\t"
    columns: [customer_id int, full_name, state, zip]
    expected: |
      select id, name.given || ' ' || name.family, address.region.state, address.region.zip
      from profiles where address is not null
    pitfalls:
      - sql: select id, name.given || ' ' || name.family, address.region.state, address.region.zip from profiles
        hint: Profiles with no address are still here. A field of a null struct is null, not an error, so filter them.
hints:
  - A JSON object inside a record is read as a struct. `printSchema()` shows the way down to each field.
  - Name a field by its path, as in `address.region.zip`. Filter with `isNotNull`, and join the names with `concat_ws`.
explanation: >-
  A dotted path reaches into a struct at any depth, and gives null when a struct on the way is null. The CSV writer
  refuses structs, so every column must be brought to the top first. `select("name.*")` does that for a whole struct.
