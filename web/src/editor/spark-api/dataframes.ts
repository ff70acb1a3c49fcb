const DataFrame = `
  select(*cols) > DataFrame # Keeps only these columns or expressions.
  filter(condition) > this # Keeps the rows that meet a condition, given as a column or as SQL.
  where(condition) > this # Another name for filter.
  withColumn(colName, col) > DataFrame # Adds a column, or replaces the one of that name.
  withColumnRenamed(existing, new) > DataFrame # Renames a column. An unknown name is no error.
  groupBy(*cols) > GroupedData # Groups the rows, ready for agg or count.
  join(other, on=None, how=None) > DataFrame # An inner join, unless you name another kind.
  orderBy(*cols; ascending=True) > this # Sorts all rows, across partitions.
  write > DataFrameWriter # Starts saving the rows as files or as a table.
  show(n=20, truncate=True, vertical=False) # Prints the first rows as a table.
  printSchema() # Prints the name and type of each column.
  count() # How many rows there are.
  createOrReplaceTempView(name) # Gives the rows a name that SQL can use in this session.
  selectExpr(*expr) > DataFrame # Like select, with each column written in SQL.
  agg(*exprs) > DataFrame # Aggregates all rows into one.
  drop(*cols) > DataFrame # Leaves these columns out.
  distinct() > this # Keeps one of each set of equal rows.
  dropDuplicates(subset=None) > this # Keeps any one row for each value of these columns.
  limit(num) > this # Keeps at most this many rows.
  coalesce(numPartitions) > this # Merges partitions with no shuffle, so fewer files are written.
  repartition(numPartitions, *cols) > this # Shuffles the rows into this many partitions, or by these columns.
  repartitionByRange(numPartitions, *cols) > this # Shuffles so that each partition holds a range of values.
  sort(*cols; ascending=True) > this # Another name for orderBy.
  sortWithinPartitions(*cols; ascending=True) > this # Sorts each partition on its own, with no shuffle.
  toDF(*cols) > DataFrame # Renames all columns, in order.
  alias(alias) > this # Names this side of a join, so that "name.column" picks its column.
  [scala] as(alias) > this # Names this side of a join. As as[T], gives the rows a type.
  [scala] col(colName) > Column # One column of these rows.
  colRegex(colName) > Column # The columns that match a pattern in backticks.
  union(other) > this # Appends rows, matching columns by position. Duplicates stay.
  unionAll(other) > this # An older name for union.
  unionByName(other) > this # Appends rows, matching columns by name.
  intersect(other) > this # The distinct rows that both have.
  intersectAll(other) > this # The rows that both have, with their duplicates.
  [py] subtract(other) > this # The distinct rows that the other lacks.
  [scala] except(other) > this # The distinct rows that the other lacks.
  exceptAll(other) > this # Takes away one row for each equal row of the other.
  crossJoin(other) > DataFrame # Pairs every row with every row of the other.
  rollup(*cols) > GroupedData # Groups with subtotals from left to right, and a grand total.
  cube(*cols) > GroupedData # Groups with subtotals for every combination of the columns.
  [py] groupby(*cols) > GroupedData # Another spelling of groupBy.
  na > DataFrameNaFunctions # Fills, drops or replaces missing values.
  [py] fillna(value, subset=None) > this # Puts a value in place of nulls, in columns of its type.
  [py] dropna(how='any', thresh=None, subset=None) > this # Leaves out rows that have nulls.
  [py] replace(to_replace, value, subset=None) > this # Swaps whole values for others.
  stat > DataFrameStatFunctions # Quantiles, correlations and cross tables.
  rdd > RDD<Row> # The same rows as an RDD.
  [scala] map(func) > DataFrame # Turns each row into one value.
  [scala] flatMap(func) > DataFrame # Turns each row into any number of values.
  columns > List<String> # The column names, in order.
  dtypes > List # Each column's name with its type.
  schema > StructType # The columns and their types, as an object.
  collect() > List<Row> # Brings every row to the driver.
  take(num) > List<Row> # Brings the first rows to the driver.
  first() > Row # The first row.
  head(n=None) # The first row, or a list of the first n.
  [scala] isEmpty # Whether there are no rows.
  foreach(f) # Calls a function on each row, on the executors.
  foreachPartition(f) # Calls a function once for each partition's rows.
  [py] toJSON() > RDD<String> # Each row as a line of JSON.
  [scala] toJSON > DataFrame # Each row as a line of JSON.
  [py] toPandas() # Brings every row to the driver as a pandas frame.
  describe(*cols) > DataFrame # Count, mean, deviation, least and greatest of each column.
  summary(*statistics) > DataFrame # Like describe, with quartiles too.
  sample(withReplacement=None, fraction, seed=None) > this # A random share of the rows.
  randomSplit(weights, seed=None) > List<DataFrame> # Deals the rows at random into parts of these weights.
  cache() > this # Keeps the rows after they are first computed.
  persist(storageLevel=…) > this # Like cache, with a choice of memory or disk.
  unpersist(blocking=False) > this # Frees what cache kept.
  explain(extended=False) # Prints the plan that Spark will follow.
  hint(name, *parameters) > this # Advises the planner, as with "broadcast".
  createTempView(name) # Names the rows for SQL, and fails if the name is taken.
  createGlobalTempView(name) # Names the rows global_temp.name, and fails if that is taken.
  createOrReplaceGlobalTempView(name) # Names the rows global_temp.name, for every session.
  registerTempTable(name) # An older name for createOrReplaceTempView.`;

const Column = `
  alias(alias) > Column # Names the column.
  [scala] as(alias) > Column # Names the column.
  cast(dataType) > Column # Converts to another type. What cannot be converted becomes null.
  desc() > Column # Sorts from greatest to least, nulls last.
  asc() > Column # Sorts from least to greatest, nulls first.
  isin(*values) > Column # Whether the value is one of these.
  isNull() > Column # Whether the value is missing.
  isNotNull() > Column # Whether there is a value.
  between(lowerBound, upperBound) > Column # Whether the value lies in a range, both ends included.
  like(pattern) > Column # Matches the whole text, with % for any run and _ for one character.
  rlike(pattern) > Column # Whether a regular expression matches anywhere in the text.
  contains(other) > Column # Whether the text holds this text.
  [py] startswith(other) > Column # Whether the text begins so.
  [py] endswith(other) > Column # Whether the text ends so.
  [scala] startsWith(other) > Column # Whether the text begins so.
  [scala] endsWith(other) > Column # Whether the text ends so.
  substr(startPos, length) > Column # A part of the text. The first character is number 1.
  over(window) > Column # Computes the function over a window of rows.
  when(condition, value) > Column # Adds a further case to a when.
  otherwise(value) > Column # The value when no case holds. Without it, that is null.
  getItem(key) > Column # An array's element, counted from 0, or a map's value.
  getField(name) > Column # One field of a struct.
  eqNullSafe(other) > Column # Equality in which null equals null.
  [scala] equalTo(other) > Column # The same as ===.
  [scala] notEqual(other) > Column # The same as =!=.
  [scala] and(other) > Column # The same as &&.
  [scala] or(other) > Column # The same as ||.
  [scala] isNaN > Column # Whether the value is "not a number".
  [py] astype(dataType) > Column # Another name for cast.
  asc_nulls_first() > Column # Sorts upwards, with nulls at the start.
  asc_nulls_last() > Column # Sorts upwards, with nulls at the end.
  desc_nulls_first() > Column # Sorts downwards, with nulls at the start.
  desc_nulls_last() > Column # Sorts downwards, with nulls at the end.`;

const GroupedData = `
  agg(*exprs) > DataFrame # One row for each group, with these aggregates.
  count() > DataFrame # The rows in each group, in a column named count.
  sum(*cols) > DataFrame # Each group's total.
  avg(*cols) > DataFrame # Each group's average.
  mean(*cols) > DataFrame # Another name for avg.
  min(*cols) > DataFrame # Each group's least number.
  max(*cols) > DataFrame # Each group's greatest number.
  pivot(pivot_col, values=None) > this # Makes a column of each value of this one.`;

const DataFrameNaFunctions = `
  fill(value, subset=None) > DataFrame # Puts a value in place of nulls, in columns of its type.
  [py] drop(how='any', thresh=None, subset=None) > DataFrame # Leaves out rows that have nulls.
  [scala] drop(how=…, cols=…) > DataFrame # Leaves out rows that have nulls.
  [py] replace(to_replace, value, subset=None) > DataFrame # Swaps whole values for others.
  [scala] replace(cols, replacement) > DataFrame # Swaps whole values for others, by a Map.`;

const DataFrameStatFunctions = `
  approxQuantile(col, probabilities, relativeError) > List # Quantiles of a column. An error of 0 makes them exact.
  corr(col1, col2) # Pearson's correlation of two columns.
  cov(col1, col2) # The sample covariance of two columns.
  crosstab(col1, col2) > DataFrame # Counts each pair of values, as a grid.
  freqItems(cols, support=None) > DataFrame # Values that may be frequent.
  sampleBy(col, fractions, seed) > DataFrame # A random sample, with a share for each value of a column.`;

const WindowSpec = `
  partitionBy(*cols) > WindowSpec # The function starts afresh for each value of these columns.
  orderBy(*cols) > WindowSpec # The order of the rows within the window.
  rowsBetween(start, end) > WindowSpec # A frame by position: -1 is the row before, 0 this one.
  rangeBetween(start, end) > WindowSpec # A frame by distance in the value that is sorted on.`;

const Window = `${WindowSpec}
  unboundedPreceding # A frame's start at the first row.
  currentRow # A frame's start or end at this row.
  unboundedFollowing # A frame's end at the last row.`;

const Row = `
  [py] asDict(recursive=False) # The fields by name.
  [scala] getAs(fieldName) # A field by name or position. Give its type: getAs[Int]("id").
  [scala] getString(i) > String # The text at a position, counted from 0.
  [scala] getInt(i) # The Int at a position, counted from 0.
  [scala] getLong(i) # The Long at a position, such as a count.
  [scala] getDouble(i) # The Double at a position.
  [scala] getFloat(i) # The Float at a position.
  [scala] getDecimal(i) # The decimal at a position.
  [scala] getBoolean(i) # The Boolean at a position.
  [scala] getDate(i) # The date at a position.
  [scala] getTimestamp(i) # The timestamp at a position.
  [scala] get(i) # The value at a position, of any type.
  [scala] isNullAt(i) # Whether the field at a position is null.
  [scala] mkString(sep=…) > String # Joins the fields into one text.
  [scala] toSeq > List # The fields, in order.`;

export const DATAFRAMES = {
  DataFrame,
  Column,
  GroupedData,
  DataFrameNaFunctions,
  DataFrameStatFunctions,
  Window,
  WindowSpec,
  Row,
};
