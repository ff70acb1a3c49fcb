package sparring

import scala.util.matching.Regex

/** `line` is where the text begins, counted from 1. */
final case class SqlStatement(text: String, line: Int)

object SqlStatements {
  val Comment = """--[^\n]*+|/\*(?!\+)(?s:.*?)\*/"""
  val Quoted = """'(?:[^'\\]++|\\(?s:.))*+'|"(?:[^"\\]++|\\(?s:.))*+"|`[^`]*+`"""
  private val Token = s"$Comment|$Quoted|;".r
  private val Lead = s"(?:\\s++|$Comment)*+".r

  /** For Tab, in either case. */
  val Keywords: Seq[String] =
    """alter between case columns create cross database databases delimited describe directory distinct drop else
       exists external fields format formatted from group having inner inpath insert into join left like limit load
       local location order outer over overwrite parquet partition partitioned right select set show stored table
       tables tblproperties temporary terminated textfile then truncate union use values view when where with"""
      .split("\\s+").toSeq.flatMap(word => Seq(word, word.toUpperCase))

  /** Whether nothing follows the last semicolon. One in a string that is still open ends nothing. */
  def areEnded(sql: String): Boolean = {
    val code = masked(sql).trim
    code.isEmpty || (code.endsWith(";") && (code.startsWith("!") || code.count("'\"".contains(_)) % 2 == 0))
  }

  /** Each comment is blanked, and every character keeps its place. */
  def withoutComments(sql: String): String = rewrite(sql)(quoted => quoted)

  /** The same with `_` for each character inside a string, so that a search finds only code. */
  def masked(sql: String): String = rewrite(sql) { quoted =>
    if (quoted.head == '`') quoted else s"${quoted.head}${"_" * (quoted.length - 2)}${quoted.last}"
  }

  private def rewrite(sql: String)(ofQuoted: String => String): String = Token.replaceAllIn(sql,
    { token =>
      val text = token.matched
      Regex.quoteReplacement(text.head match {
        case '-' | '/' => text.map(character => if (character == '\n') character else ' ')
        case ';' => text
        case _ => ofQuoted(text)
      })
    })

  /** Splits at each semicolon outside strings and comments. */
  def split(script: String): Seq[SqlStatement] = {
    val ends = Token.findAllMatchIn(script).filter(_.matched == ";").map(_.start).toSeq :+ script.length
    (-1 +: ends).zip(ends).flatMap { case (previous, end) =>
      val start = previous + 1 + Lead.findPrefixOf(script.substring(previous + 1, end)).fold(0)(_.length)
      Option.when(start < end)(SqlStatement(script.substring(start, end).trim, script.take(start).count(_ == '\n') + 1))
    }
  }
}
