title: Count the tokens of a sentence
difficulty: easy
area: analysis
topics: [rdd, aggregation, sorting, text]
minutes: 7
inputs: [examples.text]
outputs:
  - hdfs: /user/learner/token_counts
    delimiter: "\t"
    columns: [token, token_count long]
    orderBy: [token_count desc]
    expected: |
      select token, count(*)
      from (select unnest(string_split(line, ' ')) as token from examples.text)
      group by 1
    pitfalls:
      - sql: |
          select token, count(*)
          from (select unnest(string_split(line, ' ')) as token from examples.text)
          where token <> ','
          group by 1
        hint: The comma is missing. Split on spaces only, and keep every token.
unseen:
  plants:
    - replace: examples.text
      sql: |
        select string_agg(token, ' ' order by secret(concat(token, copy)))
        from (select distinct unnest(split(line, ' ')) as token from examples.text), range(3) as copies(copy)
        where copy <= 3 * secret(token)
hints:
  - >-
    Turn the one line into many records, a token each. Pair each token with a 1, and add up the ones of equal tokens.
  - >-
    `flatMap`, `map`, `reduceByKey` and `sortBy`, in that order. Join each pair with a tab before `saveAsTextFile`.
explanation: >-
  `map` gives one record for each line, here a whole list; `flatMap` gives one for each element. `saveAsTextFile` writes
  whatever a record prints as, so a pair that was not formatted comes out with its brackets.
