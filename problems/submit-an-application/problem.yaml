title: Submit an application
difficulty: medium
area: configuration
topics: [configuration, rdd, sorting]
minutes: 10
inputs: [retail_db.order_items]
outputs:
  - hdfs: /user/learner/newest_items
    columns:
      - order_item_id int
      - order_item_order_id int
      - order_item_product_id int
      - order_item_quantity int
      - order_item_subtotal double
      - order_item_product_price double
    expected: select * from order_items order by order_item_id desc limit 10
    pitfalls:
      - sql: select * from order_items order by order_item_id::varchar desc limit 10
        hint: The ids were compared as text, where 99999 beats 100000. Convert them to numbers.
      - sql: select * from order_items order by order_item_id limit 10
        hint: These are the ten oldest items. The newest have the highest ids.
paths:
  - { local: /home/learner/src/main/python/newest_items.py, contains: [pyspark] }
configuration:
  spark.master: yarn
  spark.app.name: newest-items
method: { sparkSubmit: true }
hints:
  - >-
    A submitted script has no ready-made `sc` or `spark`. It imports what it needs from `pyspark`, and builds them
    itself.
  - >-
    Make the folder with `mkdir -p`, and write the file with `cat > FILE <<'EOF'`. In it, build a `SparkContext` and use
    `top(10, key=…)`. Then run `spark-submit --master yarn --name … FILE`.
explanation: >-
  An application differs from a shell session only in building and stopping its own context. Leave the master to
  `spark-submit`, so that the same script runs anywhere: a setting made in code wins over the command line. Options go
  before the script's name, since everything after it is passed to the script.
