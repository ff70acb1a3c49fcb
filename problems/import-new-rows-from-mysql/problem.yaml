title: Import only the new rows from MySQL
difficulty: medium
area: transform
topics: [jdbc, save-modes, filtering, parquet]
minutes: 11
inputs:
  - name: shipments
    sql: |
      select order_id as shipment_id, order_customer_id as customer_id, order_status as status
      from orders where order_id % 10 = 0 order by 1
    jdbc: logistics.shipments
  - name: imported
    sql: |
      select shipment_id, customer_id, if(shipment_id % 3 = 0, 'PROCESSING', status) as status
      from shipments where shipment_id < (select median(shipment_id) from shipments) and shipment_id % 7 <> 0 order by 1
    hdfs: /user/learner/shipments
    format: parquet
outputs:
  - hdfs: /user/learner/shipments
    format: parquet
    columns: [shipment_id int, customer_id int, status]
    expected: from imported union all from shipments where shipment_id > (select max(shipment_id) from imported)
    pitfalls:
      - sql: from imported union all from shipments anti join imported using (shipment_id)
        hint: The shipments that were removed on purpose are back. Go by the highest id, not by which ids are absent.
      - sql: from shipments
        hint: This is the whole MySQL table. The rows already copied must stay as they were.
      - sql: from shipments where shipment_id > (select max(shipment_id) from imported)
        hint: Only the new rows are left. Write with the mode `append`.
unseen:
  alsoRight:
    UNION for UNION ALL: No shipment is there twice.
hints:
  - First bring the highest id of the copy to the driver. Then use it in the condition of the JDBC read.
  - "`agg(max(…)).first()` gives the id. Filter with `>`, and write with `mode(\"append\")`."
explanation: >-
  This is what Sqoop called an incremental append. A comparison with a plain value is pushed down, so MySQL sends only
  the new rows, as `PushedFilters` in `explain()` shows. Taking the mark from the copy itself makes the job safe to run
  twice: the second run finds nothing to add.
