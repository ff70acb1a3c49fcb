package sparring

import scala.util.matching.Regex.quoteReplacement

/** Scala 2.11 took an octal escape in a string or a character, and 2.13 takes only the Unicode one. */
object OctalEscapes {
  private val Triple = "\"\"\"(?s:.*?)\"{3,}"
  private val Escaping =
    Seq(s"(?<!\\w)[sf]$Triple", """"(?!"")(?:[^"\\\n]++|\\.)*+"""", """'(?:[^'\\\n]|\\[0-7]+|\\.)'""")
  private val Verbatim = Seq("//.*", """/\*(?s:.*?)\*/""", Triple, """(?<!\w)raw"(?!"")[^"\n]*+"""")

  /** The last case is a string inside `${…}`, which this reads as the code between two strings. */
  private val Token = s"(${Verbatim.mkString("|")})|${Escaping.mkString("|")}|\\\\(?:[0-7]+|.)".r
  private val Escape = """\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|.)""".r

  def replace(code: String): String = Token.replaceAllIn(code,
    token =>
      quoteReplacement(if (token.group(1) != null) token.matched else inUnicode(token.matched)))

  private def inUnicode(literal: String): String = Escape.replaceAllIn(literal,
    escape =>
      quoteReplacement(Option(escape.group(1)).fold(escape.matched)(n => "\\" + f"u${Integer.parseInt(n, 8)}%04x")))
}
