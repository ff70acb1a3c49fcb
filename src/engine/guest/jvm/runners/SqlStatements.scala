package sparring

/** `line` is where the text begins, counted from 1. */
final case class SqlStatement(text: String, line: Int)

object SqlStatements {
  private val Comment = """--[^\n]*+|/\*(?!\+)(?s:.*?)\*/"""
  private val Quoted = """'(?:[^'\\]++|\\(?s:.))*+'|"(?:[^"\\]++|\\(?s:.))*+"|`[^`]*+`"""
  private val Token = s"$Comment|$Quoted|;".r
  private val Lead = s"(?:\\s++|$Comment)*+".r

  /** Splits at each semicolon outside strings and comments. */
  def split(script: String): Seq[SqlStatement] = {
    val ends = Token.findAllMatchIn(script).filter(_.matched == ";").map(_.start).toSeq :+ script.length
    (-1 +: ends).zip(ends).flatMap { case (previous, end) =>
      val start = previous + 1 + Lead.findPrefixOf(script.substring(previous + 1, end)).fold(0)(_.length)
      Option.when(start < end)(SqlStatement(script.substring(start, end).trim, script.take(start).count(_ == '\n') + 1))
    }
  }
}
