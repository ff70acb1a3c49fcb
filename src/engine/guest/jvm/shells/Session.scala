package sparring

import java.util.concurrent.{Executors, TimeUnit, TimeoutException}

/** A statement's value, or a query's DataFrame. `lines` is what a shell prints for it, and for a query runs it. */
final class Result(val value: Any, describe: => Seq[String]) {
  lazy val lines: Seq[String] = describe
}

sealed trait Outcome

object Outcome {
  case object Done extends Outcome
  case object Cancelled extends Outcome
  final case class Failed(error: RunError) extends Outcome
  final case class Exited(code: Int) extends Outcome
}

/** A language's side of a session. */
trait Evaluator extends AutoCloseable {

  /** Stops at the first statement that fails. What those before it defined is kept. */
  def evaluate(text: String, show: Result => Unit): Outcome

  /** The names that could stand for the last word of `before`, or begin there. */
  def completions(before: String): Seq[String]
}

/** Evaluates one text after another in Scala or SQL, for a shell or a notebook. `program` has no code. */
final class Session(program: Program, streams: Streams) extends AutoCloseable {
  val application: Application = Application.open(program, streams)

  private val evaluator = program.language match {
    case "scala" => new ScalaEvaluator(program, application.classes)
    case "sql" => new SqlEvaluator(program)
  }
  private var driver = new Driver

  application.recordLaunch()
  Background.start("start context")(SharedContext.get())

  /** `show` is called on the thread that evaluates. */
  def evaluate(text: String, show: Result => Unit, isCancelled: () => Boolean): Outcome =
    run(isCancelled) {
      try {
        application.beforeInput()
        Habits.review(program.copy(code = text))
        evaluator.evaluate(text, show)
      } catch { case failure: Throwable => Outcome.Failed(RunError(None, None, Failures.describe(failure))) }
    }.getOrElse(Outcome.Cancelled)

  def completions(before: String): Seq[String] = {
    val word = before.reverse.takeWhile(letter => letter.isLetterOrDigit || letter == '_').reverse
    val names = run(() => false)(scala.util.Try(evaluator.completions(before)).getOrElse(Nil))
    names.toSeq.flatten.filter(_.startsWith(word)).distinct.sorted
  }

  override def close(): Unit =
    try run(() => false)(evaluator.close())
    finally {
      driver.executor.shutdown()
      application.close()
    }

  private def run[T](isCancelled: () => Boolean)(work: => T): Option[T] = {
    val result = driver.executor.submit(() => work)
    def finished =
      try Some(result.get(20, TimeUnit.MILLISECONDS))
      catch { case _: TimeoutException => None }
    Iterator.continually(finished).find(_.nonEmpty || isCancelled()).flatten.orElse {
      driver.executor.shutdown()
      application.cancelJobs()
      application.abandon(driver.thread)
      driver = new Driver
      None
    }
  }

  /** One thread, since Spark keeps a job's description in it. A cancelled one may never end, so it is replaced. */
  private final class Driver {
    @volatile var thread: Thread = _
    val executor = Executors.newSingleThreadExecutor { (tasks: Runnable) =>
      thread = Background.thread("session") { () =>
        application.enter()
        Background.withLoader(application.classes)(tasks.run())
      }
      thread
    }
  }
}
