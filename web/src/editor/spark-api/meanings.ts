import { words } from '../vocabulary.js';
import type { Member } from './members.js';

/**
 * What a string stands for, by the parameter or option that it is given for. A parameter's name may follow that of its
 * member or type, and the narrower entry wins.
 */
const PARAMETERS = {
  column: `col cols col1 col2 colName subset on existing partitionBy pivot_col fieldName partitionColumn exprs
    functions.str functions.start functions.end functions.date functions.date1 functions.date2 functions.timestamp
    functions.srcCol functions.x functions.left functions.right`,
  newColumn: 'withColumn.colName withColumnRenamed.new Column.alias toDF.cols StructField.name add.field',
  schema: 'schema',
  path: 'path paths basePath textFile.name pickleFile.name',
  table: 'tableName viewName',
  newTable: `saveAsTable.name createOrReplaceTempView.name createTempView.name registerTempTable.name
    createTable.tableName`,
  newGlobalView: 'createGlobalTempView.name createOrReplaceGlobalTempView.name',
  query: 'sqlQuery',
  expression: 'filter.condition where.condition selectExpr.expr expr.str',
  format: 'source load.format save.format saveAsTable.format',
  codec: 'compression',
  codecClass: 'compressionCodecClass',
  saveMode: 'saveMode DataFrameWriter.mode',
  parseMode: 'mode',
  joinType: 'join.how',
  anyOrAll: 'how',
  castType: 'dataType data_type returnType',
  datePattern: `dateFormat timestampFormat to_date.format to_timestamp.format date_format.format
    unix_timestamp.format from_unixtime.format`,
  flag: 'header inferSchema multiLine quoteAll mergeSchema wholetext ignoreLeadingWhiteSpace ignoreTrailingWhiteSpace',
  option: 'option.key',
  setting: 'RuntimeConfig.key SparkConf.key config.key SQLContext.key',
  nothing: 'get_json_object.path',
};

export type Meaning = keyof typeof PARAMETERS;

const MEANINGS = new Map(
  Object.entries(PARAMETERS).flatMap(([meaning, names]) => words(names).map((name) => [name, meaning as Meaning])),
);

export const meaningOf = (parameter: string, member?: Member): Meaning | undefined =>
  MEANINGS.get(`${member?.name}.${parameter}`) ??
  MEANINGS.get(`${member?.owner}.${parameter}`) ??
  MEANINGS.get(parameter);
