package sparring.hive

import org.apache.spark.sql.catalyst.parser.ParserUtils
import org.apache.spark.sql.internal.HiveSerDe
import sparring.{Notices, SqlStatements}

/** HiveQL that Spark SQL has other words for. Lines stay where they are, so that an error names the right one. */
object Spellings {
  private val Text = """(?:'_*'|"_*")"""
  private val Delimiter = s"(?:[a-z\\s]+?\\sterminated\\s+by|escaped\\s+by|null\\s+defined\\s+as)\\s*$Text"
  private val Delimited = s"row\\s+format\\s+delimited(?:\\s*$Delimiter)*"
  private val NullFormat = s"(?i)\\bnull\\s+defined\\s+as\\s*($Text)".r

  /** A pattern, and what to put in place of its first group. */
  private val Rewrites = Seq[(String, String => String)](
    """^drop\s++(?:table|view)\s++()(?!if\s)""" -> (_ => "IF EXISTS "),
    """^truncate\s++()(?!table\s)""" -> (_ => "TABLE "),
    """^show\s+create\s+table\s+\S+()\s*$""" -> (_ => if (SqlShell.isHive) " AS SERDE" else ""),
    """^alter\s+table\s+\S+\s+add\s+columns\b.*\)\s*(cascade|restrict)\s*$""" -> (_ => ""),
    """\b(sorted\s+by\s*\([^)]*\bdesc\b[^)]*\))\s*into\b""" -> { _ =>
      Notices.add("The lab cannot sort buckets in descending order, so SORTED BY has no effect.")
      ""
    },
    s"\\b($Delimited)\\s*stored\\s+as\\s+(?:parquet|orc|avro)(?:file)?\\b" -> { _ =>
      Notices.add("This format has no delimiters, so Hive ignores ROW FORMAT DELIMITED. Spark SQL would refuse it.")
      ""
    },
    s"\\b$Delimited\\s*stored\\s+as\\s+(sequencefile|rcfile)\\b" -> { name =>
      val format = HiveSerDe.sourceToSerDe(name).get
      s"INPUTFORMAT '${format.inputFormat.get}' OUTPUTFORMAT '${format.outputFormat.get}'"
    }
  ).map { case (pattern, words) => s"(?is)$pattern".r -> words }

  def forSpark(written: String): String =
    Rewrites.foldLeft(BucketSamples.marked(written)) { case (sql, (pattern, words)) =>
      pattern.findFirstMatchIn(SqlStatements.masked(sql)).fold(sql) { found =>
        sql.take(found.start(1)) + words(found.group(1)) + found.group(1).filter(_ == '\n') + sql.drop(found.end(1))
      }
    }

  /** The property that `NULL DEFINED AS` stands for. Spark parses the clause and drops it. */
  def nulls(sql: String): Option[(String, String)] =
    for (found <- NullFormat.findFirstMatchIn(SqlStatements.masked(sql))) yield {
      if (SqlShell.current.nonEmpty) SqlShell.onlyInHive("ignores NULL DEFINED AS")
      "serialization.null.format" -> ParserUtils.unescapeSQLString(sql.substring(found.start(1), found.end(1)))
    }
}
