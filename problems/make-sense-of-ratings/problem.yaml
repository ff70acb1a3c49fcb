title: Make sense of the ratings
difficulty: medium
area: analysis
topics: [inspection, dirty-data, strings, aggregation, json]
minutes: 14
inputs:
  - name: reviews
    sql: |
      select order_id as review_id, ['Alder', 'Beacon', 'Cove', 'Dune', 'Elm', 'Ferry'][order_id // 5 % 6 + 1] as hotel,
        case order_id % 13
          when 1 then 'N/A' when 3 then '-1' when 5 then '999' when 7 then null
          when 2 then stars || '/5'
          when 4 then stars || if(stars = 1, ' star', ' stars')
          when 6 then repeat('*', stars)
          else stars::varchar
        end as rating
      from (select *, [1, 2, 3, 4, 4, 5, 5][order_customer_id % 7 + 1] as stars from orders)
      where order_id % 5 = 0 order by 1
    hdfs: /data/hotels/reviews
    delimiter: ";"
    header: true
    described: false
outputs:
  - hdfs: /user/learner/hotel_ratings
    format: json
    columns: [hotel, rating_count long, { name: average_stars, type: double, decimals: 2 }]
    expected: |
      select hotel, count(*), avg(if(rating like '*%', len(rating), try_cast(rating[1] as int)))
      from reviews where rating similar to '\*+|[1-5]\b.*' group by hotel
    pitfalls:
      - sql: select hotel, count(*), avg(rating::int) from reviews where rating similar to '[1-5]' group by hotel
        hint: Only the bare numbers are counted. List the values that a cast turns into null, as some are ratings.
      - sql: select hotel, count(*), avg(rating[1]::int) from reviews where rating similar to '[1-5]\b.*' group by hotel
        hint: One way of writing a rating is still left out. It has no digit in it.
hints:
  - Read every column as a string, and list the different ratings with `groupBy("rating").count().show(50)`.
  - Take a leading digit from 1 to 5 with `regexp_extract`, and the `length` of a row of asterisks. The rest is null.
explanation: >-
  Counting the distinct values of a column shows all its dirt at once, which the first few lines never do. A cast hides
  two mistakes here: it turns `4/5` into null, and it lets the placeholders -1 and 999 into the average.
