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
 * A statement as it stands in a compiled script. An expression has the name of its result.
 *
 * @param holder the object that has what it defines, or for an import its text
 * @param className the class whose constructor runs it, if anything runs
 */
final case class Step(statement: Statement, holder: String, className: Option[String], isImplicit: Boolean)

/**
 * Turns a script into one compilation unit that means what it would in `spark-shell`, without moving any line.
 *
 * Each statement gets a class of its own, imported for those that follow, so a name can be defined again.
 * Definitions go in objects, where case classes have no outer instance and closures nothing to drag along.
 * In a shell, `earlier` has the steps that have run, and they are imported likewise.
 */
final class ScriptSource(code: String, statements: Seq[Statement], packageName: String, earlier: Seq[Step] = Nil) {
  import Statement._

  /** The compiler starts a new scope at this import, but only inside an object with `$iw` in its name. */
  private val NewScope = "import _root_.scala.tools.nsc.interpreter.`{{`"
  val objectName = "Script$iw"

  private val ShellImports =
    Seq("$ready._", "org.apache.spark.SparkContext._", "spark.implicits._", "org.apache.spark.sql.functions._")

  private val importedByName = mutable.Set.empty[String]
  private val stepBuffer = mutable.Buffer.empty[Step]

  val text: String = {
    val imports = (ShellImports ++ Habits.scalaImports).map(path => s"$NewScope; import $path; ").mkString
    val opening = s"package $packageName; object $objectName extends _root_.sparring.ScriptState { "
    val source = new StringBuilder(opening + imports + earlierImports)
    groups.zipWithIndex.foldLeft(0) { case (position, (statement, index)) =>
      source ++= code.substring(position, statement.start) ++= wrap(statement, index)
      statement.end
    }
    source.append(" }").toString
  }

  def steps: Seq[Step] = stepBuffer.toSeq

  /** Only of what the code may need, or each input would take longer to compile than the last. */
  private def earlierImports: String = {
    val mentions = (code +: earlier.filter(_.statement.kind == Import).map(_.holder)).mkString(" ")
    def isNeeded(step: Step) = step.statement.kind == Import || step.isImplicit ||
      step.statement.names.exists(name => mentions.contains(name.stripPrefix(TypeMark)))
    // An import that was typed over several lines must not move this script's.
    earlier.filter(isNeeded).map(importing).mkString.replaceAll("(//.*)?\n", " ")
  }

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
    def step(holder: String, className: Option[String] = None, names: Set[String] = statement.names) = {
      val path = if (statement.kind == Import) holder else s"_root_.$packageName.$objectName.$holder"
      stepBuffer += Step(statement.copy(names = names), path, className, body.contains("implicit"))
      importing(stepBuffer.last.copy(holder = holder))
    }
    def line(members: String, names: Set[String]) = {
      val number = stepBuffer.count(_.className.nonEmpty)
      val name = s"Statement$number"
      s"final class $name extends _root_.java.io.Serializable { $members }; " +
        "@_root_.scala.annotation.unchecked.uncheckedStable " +
        s"def $$values$number: $name = this.$$line($number).asInstanceOf[$name]; " +
        step(s"$$values$number", Some(name), names)
    }
    statement.kind match {
      case Import => step(body)
      case Definition => s"object Definitions$index { $body }; ${step(s"Definitions$index")}"
      case Value => line(body, statement.names)
      case Expression =>
        val result = s"res${(earlier ++ stepBuffer).count(_.statement.kind == Expression)}"
        line(s"val $result = { $body }", Set(result))
    }
  }

  /** A wildcard cannot hide a name that was imported by name, so those are named here too. */
  private def importing(step: Step): String =
    if (step.statement.kind == Import) {
      importedByName ++= step.statement.names
      s"$NewScope; ${step.holder};"
    } else {
      val named = step.statement.names.map(_.stripPrefix(TypeMark)).filter(importedByName).map(name => s"`$name`, ")
      s"$NewScope; import ${step.holder}.{${named.mkString}_};"
    }
}
