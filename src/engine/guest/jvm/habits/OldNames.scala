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

package com.databricks.spark {
  import org.apache.spark.sql.{DataFrame, SQLContext}

  package object csv {
    implicit class CsvContext(context: SQLContext) {
      def csvFile(filePath: String, useHeader: Boolean = true, delimiter: Char = ','): DataFrame =
        context.read.option("header", useHeader).option("sep", delimiter.toString).csv(filePath)
    }

    implicit class CsvSchemaRDD(data: DataFrame) {
      def saveAsCsvFile(path: String, parameters: Map[String, String] = Map()): Unit =
        data.write.options(parameters).csv(path)
    }
  }
}

package org.apache.spark {

  /** What `sc.accumulator(0)` gave until Spark 3.0. */
  class Accumulator[T](private var total: T)(implicit number: Numeric[T]) extends util.AccumulatorV2[T, T] {
    def +=(term: T): Unit = add(term)
    def add(term: T): Unit = total = number.plus(total, term)
    def value: T = total
    def value_=(start: T): Unit = total = start
    def setValue(start: T): Unit = total = start
    def isZero: Boolean = total == number.zero
    def reset(): Unit = total = number.zero
    def copy(): Accumulator[T] = new Accumulator(total)
    def merge(other: util.AccumulatorV2[T, T]): Unit = add(other.value)
    override def toString: String = total.toString
  }
}
