const NOT_IN_SQL = `
  col(col) # The column of this name.
  lit(value) # A constant, as a column.
  when(condition, value) # A value where a condition holds. Go on with when or otherwise.
  expr(str) # A column written in SQL.
  desc(col) # Sorts by this column from greatest to least.
  asc(col) # Sorts by this column from least to greatest.
  countDistinct(col, *cols) # How many different values there are, nulls aside.
  sumDistinct(col) # The total of the different values.
  broadcast(df) > DataFrame # Has a small side of a join sent to every executor.
  udf(f; returnType=…) > UserDefinedFunction # Wraps your own function for use on columns.
  [py] create_map(*cols) # A map of keys and values, given in turn.
  [scala] map(*cols) # A map of keys and values, given in turn.
  [scala] not(col) # The opposite of a condition.
  asc_nulls_last(col) # Sorts upwards, with nulls at the end.
  desc_nulls_first(col) # Sorts downwards, with nulls at the start.`;

const AGGREGATES = `
  count(col) # How many values are not null. With *, how many rows.
  sum(col) # The total, nulls aside.
  avg(col) # The average, nulls aside.
  min(col) # The least value.
  max(col) # The greatest value.
  mean(col) # Another name for avg.
  first(col, ignorenulls=False) # The first value met, which depends on the order of the rows.
  last(col, ignorenulls=False) # The last value met, which depends on the order of the rows.
  collect_list(col) # A group's values as an array, in no set order.
  collect_set(col) # A group's different values as an array, in no set order.
  approx_count_distinct(col, rsd=None) # An estimate of how many different values there are.
  stddev(col) # The standard deviation of a sample.
  stddev_pop(col) # The standard deviation of a whole population.
  variance(col) # The variance of a sample.
  var_pop(col) # The variance of a whole population.
  corr(col1, col2) # Pearson's correlation.
  grouping(col) # 1 in a subtotal over this column, else 0.
  grouping_id(*cols) # Which columns a subtotal is over, as bits.`;

const WINDOWS = `
  row_number() # Numbers a window's rows 1, 2, 3, even where they tie.
  rank() # Ties share a rank, and leave a gap: 1, 1, 3.
  dense_rank() # Ties share a rank, and leave no gap: 1, 1, 2.
  percent_rank() # The rank, scaled from 0 to 1.
  cume_dist() # The share of rows that sort no later than this one.
  ntile(n) # Which of n equal parts the row falls in.
  [py sql] lag(col, count=1, default=None) # The value from an earlier row of the window.
  [py sql] lead(col, count=1, default=None) # The value from a later row of the window.
  [scala] lag(col, offset, default=…) # The value from an earlier row of the window.
  [scala] lead(col, offset, default=…) # The value from a later row of the window.`;

const NUMBERS = `
  round(col, scale=0) # Rounds to this many decimals. A half goes away from zero.
  bround(col, scale=0) # Rounds to this many decimals. A half goes to the even digit.
  floor(col) # Rounds down to a whole number.
  ceil(col) # Rounds up to a whole number.
  abs(col) # The number without its sign.
  signum(col) # -1, 0 or 1, by the sign.
  sqrt(col) # The square root.
  pow(col1, col2) # The first to the power of the second.
  exp(col) # e to this power.
  log(col) # The natural logarithm.
  log10(col) # The logarithm to base 10.
  greatest(*cols) # The greatest of a row's values, nulls aside.
  least(*cols) # The least of a row's values, nulls aside.
  rand(seed=None) # A random number from 0 up to 1.
  coalesce(*cols) # The first of these that is not null.
  isnull(col) # Whether the value is missing.
  isnan(col) # Whether the value is "not a number".
  nanvl(col1, col2) # The first, unless it is "not a number".
  monotonically_increasing_id() # A unique number for each row, with gaps.`;

const STRINGS = `
  concat(*cols) # Joins texts or arrays. One null makes the result null.
  concat_ws(sep, *cols) # Joins texts with a separator, and skips nulls.
  substring(str, pos, len) # A part of a text. The first character is number 1.
  substring_index(str, delim, count) # The text before the nth delimiter. A negative count goes from the right.
  split(str, pattern) # Cuts a text into an array, at a regular expression.
  lower(col) # In small letters.
  upper(col) # In capitals.
  initcap(col) # With a capital at the start of each word.
  length(col) # How many characters there are.
  trim(col) # Without spaces at either end.
  ltrim(col) # Without spaces at the start.
  rtrim(col) # Without spaces at the end.
  lpad(col, len, pad) # Fills on the left to a length, or cuts to it.
  rpad(col, len, pad) # Fills on the right to a length, or cuts to it.
  regexp_replace(str, pattern, replacement) # Replaces every match of a regular expression.
  regexp_extract(str, pattern, idx) # One group of the first match, or an empty text.
  translate(srcCol, matching, replace) # Swaps characters one for one.
  instr(str, substr) # Where a text first occurs, from 1. If nowhere, 0.
  locate(substr, str, pos=1) # Like instr, from a given position.
  format_string(format, *cols) # Fills a pattern as printf does.
  format_number(col, d) # A number as text, with d decimals and commas for thousands.
  repeat(col, n) # A text n times over.
  reverse(col) # A text or an array backwards.
  ascii(col) # The code of the first character.
  levenshtein(left, right) # How many edits lie between two texts.
  soundex(col) # A code that similar English names share.
  base64(col) # Bytes as Base64 text.
  unbase64(col) # The bytes of a Base64 text.
  hex(col) # In hexadecimal.
  md5(col) # The MD5 digest, in hexadecimal.
  sha1(col) # The SHA-1 digest, in hexadecimal.
  sha2(col, numBits) # A SHA-2 digest, such as that of 256 bits.
  hash(*cols) # A 32-bit hash of the values.`;

const DATES = `
  to_date(col, format=None) # A date from a text or a timestamp. Null if it does not fit.
  to_timestamp(col, format=None) # A timestamp from a text. Null if it does not fit.
  date_format(date, format) # A date as text. MM is the month and mm the minute.
  year(col) # The year.
  quarter(col) # The quarter, 1 to 4.
  month(col) # The month, 1 to 12.
  weekofyear(col) # The ISO week. Weeks begin on Monday.
  dayofmonth(col) # The day, 1 to 31.
  dayofweek(col) # 1 for Sunday to 7 for Saturday.
  dayofyear(col) # The day, 1 to 366.
  hour(col) # The hour, 0 to 23.
  minute(col) # The minute, 0 to 59.
  second(col) # The second, 0 to 59.
  datediff(end, start) # The days from start to end.
  date_add(start, days) # The date so many days later.
  date_sub(start, days) # The date so many days earlier.
  add_months(start, months) # The date so many months later.
  months_between(date1, date2) # The months from the second date to the first, with a fraction.
  last_day(date) # The last day of the date's month.
  next_day(date, dayOfWeek) # The first such weekday after the date.
  trunc(date, format) # The first day of the date's "year" or "month".
  date_trunc(format, timestamp) # Cuts a timestamp down to its "day", "hour" or other unit.
  unix_timestamp(timestamp=None, format=…) # Seconds since 1970, not milliseconds.
  from_unixtime(timestamp, format=…) # Seconds since 1970, as text.
  from_utc_timestamp(timestamp, tz) # What a zone's clocks show at this UTC time.
  to_utc_timestamp(timestamp, tz) # The UTC time when a zone's clocks show this.
  current_date() # Today.
  current_timestamp() # The time at which the query began.`;

const COLLECTIONS = `
  explode(col) # A row for each element. An empty array gives no row.
  explode_outer(col) # Like explode, but an empty array gives a row with null.
  posexplode(col) # Like explode, with each element's position from 0.
  size(col) # How many elements there are. For null, -1.
  array(*cols) # An array of these values.
  struct(*cols) # A struct of these columns.
  element_at(col, extraction) # An array's element, counted from 1, or a map's value.
  slice(x, start, length) # A part of an array, counted from 1.
  sort_array(col, asc=True) # The array in order.
  array_contains(col, value) # Whether the array holds a value.
  array_join(col, delimiter, null_replacement=None) # Joins the elements into a text.
  array_distinct(col) # The array without repeats.
  array_min(col) # The least element.
  array_max(col) # The greatest element.
  array_position(col, value) # Where a value first occurs, from 1. If nowhere, 0.
  array_remove(col, element) # The array without this value.
  array_union(col1, col2) # The different elements of both arrays.
  array_intersect(col1, col2) # The elements that both arrays have.
  array_except(col1, col2) # The elements that only the first array has.
  arrays_zip(*cols) # Pairs arrays by position, into structs.
  flatten(col) # One array from an array of arrays.
  sequence(start, stop, step=None) # An array of numbers or dates, both ends included.
  map_keys(col) # A map's keys.
  map_values(col) # A map's values.
  map_from_arrays(col1, col2) # A map from an array of keys and one of values.
  get_json_object(col, path) # One value of a JSON text, by a path such as $.a.b.
  json_tuple(col, *fields) # Several top-level fields of a JSON text.
  from_json(col, schema) # Parses a JSON text into a struct.
  to_json(col) # A struct, an array or a map as JSON text.
  input_file_name() # The file that the row came from.
  spark_partition_id() # The number of the row's partition.`;

const ONLY_IN_SQL = `
  if(condition, then, otherwise) # One of two values, by a condition.
  nvl(col, fallback) # The value, or the fallback if it is null.
  ifnull(col, fallback) # Another name for nvl.
  nvl2(col, ifPresent, ifNull) # One of two values, by whether the first is null.
  nullif(col1, col2) # Null if the two are equal, else the first.
  substr(str, pos, len=…) # A part of a text. The first character is number 1.
  left(str, len) # The first characters.
  right(str, len) # The last characters.
  replace(str, search, replacement=…) # Replaces plain text wherever it occurs.
  day(col) # The day, 1 to 31.
  first_value(col, ignoreNulls=…) # The first value of the window's frame.
  last_value(col, ignoreNulls=…) # The last value of the frame, which by default ends at this row.
  percentile(col, share) # An exact percentile. 0.5 is the median.
  percentile_approx(col, share) # An estimate of a percentile.
  pmod(dividend, divisor) # The remainder, which is not negative for a positive divisor.
  named_struct(name, value, *more) # A struct of names and values, given in turn.
  map(key, value, *more) # A map of keys and values, given in turn.
  str_to_map(text, pairDelim=…, keyValueDelim=…) # Parses a text such as a:1,b:2.
  stack(n, *values) # Lays the values out in n rows.
  inline(structs) # A row for each struct of an array.
  transform(array, func) # Changes each element, as by x -> x + 1.
  filter(array, func) # Keeps the elements that meet a condition.
  aggregate(array, start, merge) # Folds an array into one value.`;

const EVERYWHERE = [AGGREGATES, WINDOWS, NUMBERS, STRINGS, DATES, COLLECTIONS].join('');

/** A function gives a column unless its line names another type. */
export const FUNCTIONS = { functions: NOT_IN_SQL + EVERYWHERE, sqlFunctions: EVERYWHERE + ONLY_IN_SQL };
