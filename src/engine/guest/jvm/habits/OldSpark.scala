package sparring.habits

import org.apache.hadoop.io.compress.CompressionCodec
import org.apache.spark.rdd.RDD
import org.apache.spark.sql.catalyst.encoders.{ExpressionEncoder, RowEncoder}
import org.apache.spark.sql.types.StructType
import org.apache.spark.sql.{Column, Dataset, Row, SaveMode, functions}
import org.apache.spark.{Accumulator, SparkContext}
import scala.reflect.ClassTag
import sparring.Notices

/** What Spark 1.6 and 2.4 had. Every script imports it. `python/sparring/habits/old_idioms.py` is its twin. */
object OldSpark {
  implicit class OldDataset[T](data: Dataset[T]) {
    def save(path: String): Unit = save(path, "parquet")
    def save(path: String, source: String): Unit = save(path, source, SaveMode.ErrorIfExists)
    def save(path: String, source: String, mode: SaveMode): Unit =
      gone("df.save", "df.write.format(…).save(path)")(data.write.format(source).mode(mode).save(path))
    def saveAsParquetFile(path: String): Unit =
      gone("df.saveAsParquetFile", "df.write.parquet(path)")(data.write.parquet(path))
    def saveAsTable(name: String, source: String = "parquet", mode: SaveMode = SaveMode.ErrorIfExists): Unit =
      gone("df.saveAsTable", "df.write.saveAsTable(name)")(data.write.format(source).mode(mode).saveAsTable(name))
    def insertInto(name: String, overwrite: Boolean = false): Unit =
      gone("df.insertInto", "df.write.insertInto(name)") {
        data.write.mode(if (overwrite) "overwrite" else "append").insertInto(name)
      }
    def saveAsTextFile(path: String): Unit = asRdd.saveAsTextFile(path)
    def saveAsTextFile(path: String, codec: Class[_ <: CompressionCodec]): Unit = asRdd.saveAsTextFile(path, codec)

    // `scala/Respellings.scala` says when these are used.
    def mapFormerly[U: ClassTag](change: T => U): RDD[U] = rddAfter("map")(data.rdd.map(change))
    def flatMapFormerly[U: ClassTag](change: T => IterableOnce[U]): RDD[U] =
      rddAfter("flatMap")(data.rdd.flatMap(change))
    def mapPartitionsFormerly[U: ClassTag](change: Iterator[T] => Iterator[U]): RDD[U] =
      rddAfter("mapPartitions")(data.rdd.mapPartitions(change))
    def toJSONFormerly: RDD[String] = gone("An RDD from df.toJSON", "df.toJSON.rdd")(data.toJSON.rdd)
    def foreachPartitionFormerly(use: Iterator[T] => Unit): Unit = data.foreachPartition(use)

    private def rddAfter[U](name: String)(rdd: => RDD[U]) = gone(s"An RDD from df.$name", s"df.rdd.$name(…)")(rdd)
    private def asRdd = gone("saveAsTextFile after df.map or df.toJSON", ".rdd.saveAsTextFile(path)")(data.rdd)
  }

  implicit class OldRdd[T](rdd: RDD[T]) {
    def toArray(): Array[T] = gone("rdd.toArray", "rdd.collect()")(rdd.collect())
  }

  implicit class OldColumn(column: Column) {
    def in(values: Any*): Column = gone("column.in", "column.isin(…)")(column.isin(values: _*))
  }

  implicit class OldContext(context: SparkContext) {
    def accumulator[T: Numeric](start: T, name: String = "accumulator"): Accumulator[T] = {
      val accumulator = new Accumulator(start)
      context.register(accumulator, name)
      accumulator
    }
  }

  implicit class OldRowEncoder(name: RowEncoder.type) {
    def apply(schema: StructType): ExpressionEncoder[Row] = ExpressionEncoder(schema)
  }

  def rowNumber(): Column = gone("rowNumber", "row_number()")(functions.row_number())
  def denseRank(): Column = gone("denseRank", "dense_rank()")(functions.dense_rank())
  def percentRank(): Column = gone("percentRank", "percent_rank()")(functions.percent_rank())
  def cumeDist(): Column = gone("cumeDist", "cume_dist()")(functions.cume_dist())

  private def gone[T](idiom: String, today: String)(result: => T): T = {
    Notices.add(s"$idiom went with Spark 2.0 and works only in this lab. Write $today.")
    result
  }
}
