// Names from libraries that the exam cluster had, so that code which mentions them compiles and runs.

package com.mysql.jdbc {
  class Driver extends sparring.habits.MysqlDriver
}

package com.mysql.cj.jdbc {
  class Driver extends sparring.habits.MysqlDriver
}

package com.databricks.spark {
  import org.apache.spark.sql.{DataFrame, DataFrameReader, DataFrameWriter, SQLContext}

  package object avro {
    implicit class AvroDataFrameReader(reader: DataFrameReader) {
      def avro(paths: String*): DataFrame = reader.format("avro").load(paths: _*)
    }

    implicit class AvroDataFrameWriter[T](writer: DataFrameWriter[T]) {
      def avro(path: String): Unit = writer.format("avro").save(path)
    }

    implicit class AvroContext(context: SQLContext) {
      def avroFile(path: String): DataFrame = context.read.format("avro").load(path)
    }
  }
}
