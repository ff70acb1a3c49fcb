package sparring.habits

import org.apache.hadoop.io.compress.CompressionCodec
import org.apache.spark.sql.catalyst.FunctionIdentifier
import org.apache.spark.sql.catalyst.analysis.UnresolvedExtractValue
import org.apache.spark.sql.catalyst.expressions.{Expression, ExpressionInfo}
import org.apache.spark.sql.{Dataset, SaveMode, SparkSessionExtensions}
import sparring.Notices

/** Scala as it was written for Spark 1.6 and 2.4. `python/sparring/habits/old_idioms.py` is its twin. */
object OldIdioms {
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

    private def asRdd = gone("saveAsTextFile after df.map or df.toJSON", ".rdd.saveAsTextFile(path)")(data.rdd)
  }

  private def gone[T](idiom: String, today: String)(result: => T): T = {
    Notices.add(s"$idiom went with Spark 2.0 and works only in this lab. Write $today.")
    result
  }

  private val NewContext = """\bnew\s+(org\.apache\.spark\.sql\.)?SQLContext\b"""

  private val Dated = Seq(
    """import\s+com\.databricks\.spark\.avro""".r ->
      """Avro is part of Spark since 2.4. Drop this import, and write .format("avro") with .load or .save.""",
    """\b(sqlContext|hiveContext)\.(load|jsonFile|parquetFile)\(""".r ->
      "This way to read is deprecated since Spark 1.4. Write spark.read.format(…).load(path)."
  )

  /** Spark 4 made SQLContext abstract, and moved the class that can be built. Lines stay where they are. */
  def modernize(file: String, code: String): String =
    code.split("\n", -1).zipWithIndex.map { case (line, index) =>
      def isCode(at: Int) = line.take(at).count(_ == '"') % 2 == 0 && !line.take(at).contains("//")
      for ((idiom, advice) <- Dated if idiom.findFirstMatchIn(line).exists(found => isCode(found.start))) {
        Notices.add(file, index + 1, advice)
      }
      NewContext.r.replaceAllIn(line, found =>
        if (isCode(found.start)) "new _root_.org.apache.spark.sql.classic.SQLContext" else found.matched)
    }.mkString("\n")
}

/** Hive's `index(array, n)`, which Spark spells `array[n]`. */
class HiveFunctions extends (SparkSessionExtensions => Unit) {
  def apply(extensions: SparkSessionExtensions): Unit = {
    val index: Seq[Expression] => Expression = {
      case Seq(collection, key) => UnresolvedExtractValue(collection, key)
      case _ => throw new IllegalArgumentException("index takes an array or a map, and a position or a key.")
    }
    extensions.injectFunction((FunctionIdentifier("index"), new ExpressionInfo(getClass.getName, "index"), index))
  }
}
