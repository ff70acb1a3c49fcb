package sparring.habits

import java.io.File
import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.Files
import java.util.regex.Pattern
import sparring.{LearnerLine, Places}

/** The learner's shell scripts. Bash does not tell a command which line started it, so the text is searched. */
object HomeScripts {

  /** Each one's name and text. */
  def all: Iterator[(String, String)] =
    Option(new File(Places.Home).listFiles).toSeq.flatten.sorted.iterator
      .filter(file => file.getName.toLowerCase.endsWith(".sh") && file.isFile && file.canRead)
      .map(file => file.getName -> new String(Files.readAllBytes(file.toPath), UTF_8))

  /** Of the lines that name the command, the first that has the most of its arguments. */
  def lineOf(command: String, args: Seq[String]): Option[LearnerLine] = {
    val Naming = s"(?s)[^#]*(?<![\\w.-])${Pattern.quote(command)}(?![\\w/]).*".r
    val found = for ((name, text) <- all; (line @ Naming(), index) <- text.split("\n").iterator.zipWithIndex)
      yield LearnerLine(name, index + 1) -> args.count(line.contains)
    found.maxByOption(_._2).map(_._1)
  }
}
