const QUERIES = `
  read > DataFrameReader # Starts loading files or a table.
  sql(sqlQuery) > DataFrame # Runs one SQL statement.
  table(tableName) > DataFrame # The rows of a table or view.
  createDataFrame(data, schema=None) > DataFrame # Makes a DataFrame of a list or an RDD.
  range(start, end=None, step=1) > DataFrame # Whole numbers in a column named id. The end is left out.
  udf > UDFRegistration # Makes your own functions known to SQL.`;

const SparkSession = `${QUERIES}
  conf > RuntimeConfig # This session's settings.
  catalog > Catalog # The databases, tables and views.
  sparkContext > SparkContext # The way to RDDs, also known as sc.
  [scala] sqlContext > SQLContext # The older way to DataFrames.
  [scala] implicits # Import its members for $"name" and toDF.
  [scala] createDataset(data) > DataFrame # Makes a typed Dataset of a Seq or an RDD.
  [scala] emptyDataFrame > DataFrame # No rows and no columns.
  newSession() > SparkSession # A session with its own settings and temporary views.
  version > String # The version of Spark.
  stop() # Ends the application.`;

const SQLContext = `${QUERIES}
  setConf(key, value) # Changes a setting.
  getConf(key) > String # Reads a setting.
  tables() > DataFrame # The tables and views, one a row.
  tableNames() > List<String> # The names of the tables and views.`;

const Builder = `
  appName(name) > this # Names the application.
  master(master) > this # Where it runs, such as "yarn".
  config(key, value) > this # Gives a setting.
  enableHiveSupport() > this # Connects to the metastore.
  getOrCreate() > SparkSession # The running session, or else a new one.`;

const DataFrameReader = `
  csv(path; schema=None, sep=',', …, header=False, inferSchema=False, quote='"', escape=…, nullValue='', mode=…,
    dateFormat=…, timestampFormat=…, multiLine=False, encoding=…) > DataFrame # Reads delimited text.
  json(path; schema=None, …, multiLine=False, mode=…, dateFormat=…, timestampFormat=…) > DataFrame
    # Reads JSON, one object a line.
  parquet(*paths) > DataFrame # Reads Parquet, which brings its own schema.
  orc(path) > DataFrame # Reads ORC, which brings its own schema.
  text(paths; wholetext=False, lineSep=None) > DataFrame # Reads each line into a column named value.
  [scala] textFile(path) > DataFrame # Reads lines as a Dataset of strings.
  format(source) > this # Names the format for load. Avro is read this way.
  load(path=None; format=None, schema=None) > DataFrame # Reads in the format named, or else Parquet.
  option(key, value) > this # Sets one option, such as sep or header.
  options(**options) > this # Sets several options.
  schema(schema) > this # Gives names and types, as in "id INT, name STRING".
  table(tableName) > DataFrame # Reads a table or view.
  [py] jdbc(url, table, column=None, lowerBound=None, upperBound=None, numPartitions=None, …, properties=None)
    > DataFrame # Reads a table of a database server.
  [scala] jdbc(url, table, properties) > DataFrame # Reads a table of a database server.`;

const DataFrameWriter = `
  mode(saveMode) > this # What to do if the output exists. The default is to fail.
  option(key, value) > this # Sets one option, such as compression or sep.
  format(source) > this # Names the format for save or saveAsTable. Avro is written this way.
  partitionBy(*cols) > this # Writes a column=value directory for each value.
  csv(path; mode=None, compression=None, sep=',', quote='"', escape=…, header=False, nullValue='', …,
    quoteAll=False, emptyValue=…, dateFormat=…, timestampFormat=…) # Writes delimited text.
  json(path; mode=None, compression=None, dateFormat=…, timestampFormat=…) # Writes one JSON object a line.
  parquet(path; mode=None, partitionBy=None, compression=None) # Writes Parquet, with Snappy by default.
  orc(path; mode=None, partitionBy=None, compression=None) # Writes ORC, with Snappy by default.
  text(path; compression=None, lineSep=None) # Writes a single column of strings as lines.
  save(path=None; format=None, mode=None, partitionBy=None) # Writes in the format named, or else Parquet.
  saveAsTable(name; format=None, mode=None, partitionBy=None) # Writes a table and enters it in the metastore.
  insertInto(tableName; overwrite=False) # Adds rows to a table, matching columns by position.
  options(**options) > this # Sets several options.
  bucketBy(numBuckets, col, *cols) > this # Spreads a table's rows over buckets by hash.
  sortBy(col, *cols) > this # Sorts the rows of each bucket.
  [py] jdbc(url, table, mode=None, properties=None) # Writes a table of a database server.
  [scala] jdbc(url, table, properties) # Writes a table of a database server.`;

const Catalog = `
  [py] listTables(dbName=None) > List # The tables and views of a database.
  [py] listDatabases() > List # The databases.
  [py] listColumns(tableName, dbName=None) > List # A table's columns.
  [scala] listTables(dbName=…) > DataFrame # The tables and views of a database.
  [scala] listDatabases() > DataFrame # The databases.
  [scala] listColumns(tableName) > DataFrame # A table's columns.
  [scala] tableExists(tableName) # Whether there is such a table or view.
  [scala] databaseExists(dbName) # Whether there is such a database.
  currentDatabase() > String # The database that a bare table name belongs to.
  setCurrentDatabase(dbName) # The same as USE in SQL.
  createTable(tableName, path, source=None; schema=None) > DataFrame # Makes a table of files that exist.
  dropTempView(viewName) # Forgets a temporary view.
  dropGlobalTempView(viewName) # Forgets a view of global_temp.
  recoverPartitions(tableName) # Enters partition directories that the metastore does not know.
  refreshTable(tableName) # Looks at a table's files afresh.
  cacheTable(tableName) # Keeps a table's rows in memory.
  uncacheTable(tableName) # Frees a table's cached rows.
  isCached(tableName) # Whether a table is cached.
  clearCache() # Frees every cached table.`;

const RuntimeConfig = `
  set(key, value) # Changes a setting for this session.
  get(key, default=…) > String # Reads a setting.
  unset(key) # Puts a setting back to its default.`;

const SparkConf = `
  set(key, value) > this # Gives a setting.
  setAppName(value) > this # Names the application.
  setMaster(value) > this # Where it runs, such as "yarn".
  get(key, defaultValue=None) > String # Reads a setting.
  getAll() > List # Every setting with its value.`;

const UDFRegistration = `
  register(name, f; returnType=None) > UserDefinedFunction # Lets SQL call a function by this name.`;

export const SESSIONS = {
  SparkSession,
  SQLContext,
  Builder,
  DataFrameReader,
  DataFrameWriter,
  Catalog,
  RuntimeConfig,
  SparkConf,
  UDFRegistration,
  UserDefinedFunction: 'asNondeterministic() > this # Says that equal arguments may give different results.',
  SessionClass: 'builder > Builder # Starts making a session.',
};
