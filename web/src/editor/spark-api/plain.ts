const STRING = `
  [py] split(sep) > List<String> # Cuts the text at a plain separator.
  [scala] split(regex, limit=…) > List<String> # Cuts at a regular expression. A limit of -1 keeps empty last fields.
  [py] strip() > String # Without white space at either end.
  [py] lower() > String # In small letters.
  [py] upper() > String # In capitals.
  [py] startswith(prefix) # Whether the text begins so.
  [py] endswith(suffix) # Whether the text ends so.
  [py] join(texts) > String # Joins texts, with this one between them.
  [scala] toInt # The text as an Int.
  [scala] toLong # The text as a Long.
  [scala] toFloat # The text as a Float.
  [scala] toDouble # The text as a Double.
  [scala] trim > String # Without white space at either end.
  [scala] toLowerCase > String # In small letters.
  [scala] toUpperCase > String # In capitals.
  [scala] substring(begin, end=…) > String # A part, counted from 0. The end is left out.
  [scala] startsWith(prefix) # Whether the text begins so.
  [scala] endsWith(suffix) # Whether the text ends so.
  [scala] contains(text) # Whether it holds this text.
  [scala] isEmpty # Whether it has no characters.
  [scala] length # How many characters it has.
  [scala] stripMargin > this # Takes away each line's start, up to a |.
  replace(old, new) > String # Replaces plain text wherever it occurs.
  format(*values) > this # Fills the text's placeholders.`;

const LIST = `
  [py] append(value) # Adds an element at the end.
  [py] index(value) # Where a value first occurs, from 0.
  [scala] foreach(f) # Calls a function, such as println, on each element.
  [scala] map(f) > List # Turns each element into one other.
  [scala] filter(f) > this # Keeps the elements for which the function is true.
  [scala] mkString(sep=…) > String # Joins the elements into one text.
  [scala] toDF(*cols) > DataFrame # Makes a DataFrame of a Seq of tuples or case classes.
  [scala] reduce(f) # Combines all elements, two at a time.
  [scala] take(n) > this # The first elements.
  [scala] sortBy(f) > this # Sorts by what the function gives.
  [scala] contains(value) # Whether it holds a value.
  [scala] length # How many elements there are.
  [scala] toSeq > this # The same elements as a Seq.
  [scala] toList > this # The same elements as a List.`;

/** The parts of the languages themselves that Spark's lines and results lead to. */
export const PLAIN = { String: STRING, List: LIST };
