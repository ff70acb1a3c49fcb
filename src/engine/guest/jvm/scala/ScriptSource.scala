package sparring

import scala.collection.mutable

/** A top-level statement, by its place in the text and the names that it defines or imports. */
final case class Statement(kind: Statement.Kind, start: Int, end: Int, names: Set[String])

object Statement {
  sealed trait Kind
  case object Import extends Kind

  /** A method, class, object or type: nothing runs when it is defined. */
  case object Definition extends Kind
  case object Value extends Kind
  case object Expression extends Kind

  /** Marks a type's name, since a class and its companion are not the same name twice. */
  val TypeMark = "type "
}

/**
 * Turns a script into one compilation unit that means what it would in `spark-shell`, without moving any line.
 *
 * Each statement gets a class of its own, imported for those that follow, so a name can be defined again.
 * Definitions go in objects, where case classes have no outer instance and closures nothing to drag along.
 */
final class ScriptSource(code: String, statements: Seq[Statement], packageName: String) {
  import Statement._

  /** The compiler starts a new scope at this import, but only inside an object with `$iw` in its name. */
  private val NewScope = "import _root_.scala.tools.nsc.interpreter.`{{`"
  val objectName = "Script$iw"

  private val ShellImports =
    Seq("$ready._", "org.apache.spark.SparkContext._", "spark.implicits._", "org.apache.spark.sql.functions._")

  private val importedByName = mutable.Set.empty[String]
  private val lineBuffer = mutable.Buffer.empty[(String, Option[String])]

  val text: String = {
    val imports = (ShellImports ++ Habits.scalaImports).map(path => s"$NewScope; import $path; ").mkString
    val opening = s"package $packageName; object $objectName extends _root_.sparring.ScriptState { "
    val source = new StringBuilder(opening + imports)
    groups.zipWithIndex.foldLeft(0) { case (position, (statement, index)) =>
      source ++= code.substring(position, statement.start) ++= wrap(statement, index)
      statement.end
    }
    source.append(" }").toString
  }

  /** The classes to instantiate in turn, each with the name of its result if it is a bare expression. */
  def lines: Seq[(String, Option[String])] = lineBuffer.toSeq

  /** Neighbouring definitions stay together, as companions and methods that call each other must. */
  private def groups: Seq[Statement] = asApplication.getOrElse(statements).foldLeft(Vector.empty[Statement]) {
    case (done :+ (last @ Statement(Definition, _, _, names)), next @ Statement(Definition, _, _, more))
        if !names.exists(more) =>
      done :+ last.copy(end = next.end, names = names ++ more)
    case (done, next) => done :+ next
  }

  /** A file with a `main` was written for the compiler, where an import may name what is defined below it. */
  private def asApplication: Option[Seq[Statement]] = {
    def textOf(statement: Statement) = code.substring(statement.start, statement.end)
    val declarations = statements.dropRight(1)
    val names = declarations.filter(_.kind == Definition).flatMap(_.names)
    val isApplication = statements.lastOption.exists(last => textOf(last).endsWith(".main(Array.empty[String])")) &&
      declarations.forall(one => one.kind == Import || one.kind == Definition) && names.distinct == names
    val (opening, rest) =
      declarations.span(one => one.kind == Import && !textOf(one).split("\\W+").exists(names.contains))
    Option.when(isApplication && rest.nonEmpty) {
      opening :+ Statement(Definition, rest.head.start, rest.last.end, names.toSet) :+ statements.last
    }
  }

  private def wrap(statement: Statement, index: Int): String = {
    val body = code.substring(statement.start, statement.end)
    statement.kind match {
      case Import =>
        importedByName ++= statement.names
        s"$NewScope; $body;"
      case Definition => s"object Definitions$index { $body }; ${importing(s"Definitions$index", statement)}"
      case Value => line(body, statement, None)
      case Expression =>
        val result = s"res${lineBuffer.count(_._2.nonEmpty)}"
        line(s"val $result = { $body }", statement, Some(result))
    }
  }

  private def line(body: String, statement: Statement, result: Option[String]): String = {
    val index = lineBuffer.size
    val name = s"Statement$index"
    lineBuffer += name -> result
    s"final class $name extends _root_.java.io.Serializable { $body }; " +
      "@_root_.scala.annotation.unchecked.uncheckedStable " +
      s"def $$values$index: $name = this.$$line($index).asInstanceOf[$name]; " +
      importing(s"$$values$index", statement)
  }

  /** A wildcard cannot hide a name that was imported by name, so those are named here too. */
  private def importing(holder: String, statement: Statement): String = {
    val named = statement.names.map(_.stripPrefix(TypeMark)).filter(importedByName).map(name => s"`$name`, ")
    s"$NewScope; import $holder.{${named.mkString}_};"
  }
}
