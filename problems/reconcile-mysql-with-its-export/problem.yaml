title: Reconcile MySQL with its export
difficulty: hard
area: analysis
topics: [jdbc, joins, nulls, avro]
minutes: 15
inputs:
  - name: live
    sql: |
      select order_id as invoice_id, order_status as status, if(order_id % 3 = 0, 'SAVE10', null) as coupon
      from orders where order_id % 10 = 0 and order_id % 17 <> 0 order by 1
    jdbc: billing.invoices
  - name: exported
    sql: |
      select order_id as invoice_id, if(order_id % 11 = 0, 'PENDING', order_status) as status, case
        when order_id % 7 = 0 then null when order_id % 13 = 0 then 'SAVE20' when order_id % 3 = 0 then 'SAVE10'
      end as coupon
      from orders where order_id % 10 = 0 and order_id % 19 <> 0 order by 1
    hdfs: /data/billing/export
    format: avro
outputs:
  - hdfs: /user/learner/invoice_findings
    columns: [invoice_id int, finding]
    expected: |
      select invoice_id,
        case when exported.status is null then 'missing' when live.status is null then 'extra' else 'changed' end
      from live full join exported using (invoice_id)
      where live.status is distinct from exported.status or live.coupon is distinct from exported.coupon
    pitfalls:
      - sql: |
          select invoice_id,
            case when exported.status is null then 'missing' when live.status is null then 'extra' else 'changed' end
          from live full join exported using (invoice_id)
          where live.status is distinct from exported.status or live.coupon <> exported.coupon
        hint: A coupon that is null on one side only has gone unnoticed. `!=` gives null there, so negate `<=>`.
hints:
  - One join can find all three kinds, if it keeps the rows of both sides. Then mind what `!=` gives for a null.
  - Use a `full` join, tell the kinds apart with `when`, and compare with `<=>`, which is `eqNullSafe` in Python.
explanation: >-
  After a full join, a null key on one side shows that the row is only on the other. An ordinary comparison with null is
  null, which a filter takes as false, so a coupon that was added or removed would pass as equal. The null-safe `<=>` is
  always true or false.
