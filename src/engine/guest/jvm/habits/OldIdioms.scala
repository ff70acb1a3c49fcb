package sparring.habits

import org.apache.spark.sql.catalyst.FunctionIdentifier
import org.apache.spark.sql.catalyst.analysis.UnresolvedExtractValue
import org.apache.spark.sql.catalyst.expressions.{Expression, ExpressionInfo}
import org.apache.spark.sql.SparkSessionExtensions
import sparring.Notices

/** The old spellings that show in a script's text. `OldSpark` and `OldScala` have those that a method can mend. */
object OldIdioms {
  private val Respelt = Seq(
    // Spark 4 made SQLContext abstract, and moved the class that can be built.
    """\bnew\s+((org\.apache\.spark\.)?sql\.)?SQLContext\b""".r ->
      "new _root_.org.apache.spark.sql.classic.SQLContext",
    """\.to\[((?:\w+\.)*(?:\w*(?:List|Seq|Set|Buffer)|Vector|Array|Queue))\]""".r -> ".to($1)",
    // A row holds an array as a mutable sequence, which is no longer a Seq.
    """(?<=asInstanceOf\[|case [\w.]{0,30}Row\([^=]{0,200}: ?)Seq\[""".r -> "_root_.scala.collection.Seq["
  )

  private val Dated = Seq(
    """import\s+com\.databricks\.spark\.avro""".r ->
      """Avro is part of Spark since 2.4. Drop this import, and write .format("avro") with .load or .save.""",
    """\b(sqlContext|hiveContext)\.(load|jsonFile|parquetFile)\(""".r ->
      "This way to read is deprecated since Spark 1.4. Write spark.read.format(…).load(path)."
  )

  /** Lines stay where they are. */
  def modernize(file: String, code: String): String =
    code.split("\n", -1).zipWithIndex.map { case (line, index) =>
      for ((idiom, advice) <- Dated if idiom.findFirstMatchIn(line).exists(found => isCode(line, found.start))) {
        Notices.add(file, index + 1, advice)
      }
      Respelt.foldLeft(line) { case (text, (old, today)) =>
        old.replaceAllIn(text, found => if (isCode(text, found.start)) today else "$0")
      }
    }.mkString("\n")

  private def isCode(line: String, at: Int) = line.take(at).count(_ == '"') % 2 == 0 && !line.take(at).contains("//")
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
