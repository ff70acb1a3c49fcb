package sparring

import java.io.{FileOutputStream, InputStream}
import java.nio.charset.StandardCharsets.UTF_8

import org.apache.spark.sql.Dataset
import sparring.jobs.Jobs

import scala.collection.mutable
import scala.util.{Try, Using}

/** The Scala and SQL cells of a notebook. Its Python process calls this, in a cluster and in a run alike. */
final class Cells(file: String, process: Long) extends AutoCloseable {
  private val Unnamed = """(?s)(val )?res\d+: .*""".r

  private val classes = Application.current.fold(new LearnerClasses(isLive = false))(_.classes)
  private var watch = Option.empty[Jobs.Watch]
  private var scalaCells = Option.empty[Evaluator]

  /** With the session that it was made for, since Python may stop that and build another. */
  private var sqlCells = Option.empty[(AnyRef, Evaluator)]

  Application.current.foreach(_.dependants ::= this)

  /** Spark finds the classes of Scala's cells through the thread that plans a query, or that builds the context. */
  def expectScala(): Unit = Thread.currentThread.setContextClassLoader(classes)

  /** Gives JSON: the tables to show, and how the cell ended. */
  def run(language: String, code: String): String = {
    val tables = mutable.Buffer.empty[Displays.Bundle]
    def show(result: Result): Unit = result.value match {
      case rows: Dataset[_] if language == "sql" || result.lines.exists(Unnamed.matches) => Displays.show(rows)
      case _ => result.lines.foreach(System.out.println)
    }
    val outcome = printingToPython(Displays.into(tables += _)(evaluator(language).evaluate(code, show)))
    val ending = Map(
      "error" -> Some(outcome).collect { case Outcome.Failed(error) => error.toMap },
      "exitCode" -> Some(outcome).collect { case Outcome.Exited(exitCode) => exitCode }
    )
    new String(Json.write(ending + ("tables" -> tables)), UTF_8)
  }

  /** For a cluster's cell in any language. After an interrupt Python is served by a new thread. */
  def begin(): Unit = {
    if (scalaCells.nonEmpty) expectScala()
    watch = Application.current.map(application => Jobs.watch(Some(application.id)))
  }

  /** Gives JSON: the jobs since `begin`. */
  def end(): String =
    try new String(Json.write(watch.map(_.end())), UTF_8)
    finally watch = None

  override def close(): Unit = {
    end()
    (scalaCells ++ sqlCells.map(_._2)).foreach(evaluator => Try(evaluator.close()))
    scalaCells = None
    sqlCells = None
  }

  private def evaluator(language: String): Evaluator = {
    val program = Program(language, file, "")
    if (language == "scala") {
      expectScala()
      scalaCells = scalaCells.orElse(Some(new ScalaEvaluator(program, classes)))
      scalaCells.get
    } else {
      val session = Contexts.session()
      sqlCells = sqlCells.filter(_._1 eq session).orElse(Some(session -> new SqlEvaluator(program)))
      sqlCells.get._2
    }
  }

  /** Through the pipes of Python's own prints, so that they stay in order. */
  private def printingToPython[T](work: => T): T = Using.Manager { use =>
    def open(descriptor: Int) = use(new FileOutputStream(s"/proc/$process/fd/$descriptor", true))
    Stdio.using(Streams(InputStream.nullInputStream, open(1), open(2)))(work)
  }.get
}
