/** What a shell knows before its first line. */
const globals = `
  spark > SparkSession # The session: the way to DataFrames and SQL.
  sc > SparkContext # The way to RDDs.
  sqlContext > SQLContext # The older way to DataFrames.`;

const sparkPackage = `
  sql > sqlPackage # DataFrames, their functions and their types.
  SparkConf() > SparkConf # Settings for a new application.
  SparkContext(conf=None) > SparkContext # The way to RDDs. A shell has one already, as sc.`;

const WINDOW = 'Window > Window # Starts a window, for ranks and running totals.';

const sqlPackage = `
  functions > functions # The functions of columns.
  types > types # The types of columns, for schemas and casts.
  SparkSession > SessionClass # Makes or finds a session, through its builder.
  SQLContext(sparkContext) > SQLContext # The older way to DataFrames.
  Row(*values) > Row # One row of values.
  [py] ${WINDOW}
  [py] window > windowPackage # Holds Window.
  [scala] expressions > windowPackage # Holds Window.
  [scala] SaveMode > SaveMode # What a writer does if its output exists.`;

const SaveMode = `
  [scala] Overwrite # Replaces what is there.
  [scala] Append # Adds files to what is there.
  [scala] Ignore # Writes nothing if the output exists.
  [scala] ErrorIfExists # Fails if the output exists.`;

const types = `
  StructType(fields) > StructType # A schema, made of fields.
  StructField(name, dataType, nullable=True) > StructField # One column of a schema.
  StringType() # Text.
  IntegerType() # A whole number of 32 bits.
  LongType() # A whole number of 64 bits.
  FloatType() # A floating-point number of 32 bits.
  DoubleType() # A floating-point number of 64 bits.
  DecimalType(precision, scale) # An exact number: so many digits in all, so many after the point.
  BooleanType() # True or false.
  DateType() # A day.
  TimestampType() # A moment.
  ArrayType(elementType) # Several values of one type.
  MapType(keyType, valueType) # Keys with values.`;

const StructType = `
  add(field, data_type, nullable=True) > this # The schema with one more column.
  fields > List<StructField> # The columns.
  fieldNames() > List<String> # The column names.
  simpleString() > String # The schema on one line.`;

const StructField = `
  name > String # The column's name.
  dataType # The column's type.
  nullable # Whether it may hold nulls.`;

export const PACKAGES = {
  globals,
  org: '[scala] apache > apache # Holds Spark and Hadoop.',
  apache: '[scala] spark > sparkPackage # Holds all of Spark.',
  sparkPackage,
  sqlPackage,
  windowPackage: WINDOW,
  SaveMode,
  types,
  StructType,
  StructField,
};
