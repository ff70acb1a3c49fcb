package sparring

import java.util.concurrent.atomic.AtomicLong

import com.fasterxml.jackson.databind.JsonNode
import sparring.Json.Fields

import scala.util.Using

/** Runs a learner's files in order, until one fails or the host says stop. */
object Run {
  private val stopped = new AtomicLong(-1)

  def stop(id: Long): Unit = stopped.set(id)

  def apply(id: Long, steps: Seq[JsonNode]): Map[String, Any] = Using.resource(new RunOutput) { output =>
    def isStopped = stopped.get == id

    Cleaner.markUsed()
    val learner = Background.start("learner") {
      steps.iterator.takeWhile(_ => !isStopped).flatMap(runStep(_, output.streams)).nextOption()
    }
    while (learner.thread.isAlive && !isStopped) learner.thread.join(50)

    if (learner.thread.isAlive) {
      // What the dying code goes on to print is about being stopped, not about the learner's work.
      output.close()
      Processes.sweep()
      Contexts.cancelJobs()
      learner.thread.interrupt()
      learner.thread.join(2000)
      Map("error" -> None)
    } else {
      Processes.sweep()
      Map("error" -> learner.result().map(_.toMap))
    }
  }

  private def runStep(step: JsonNode, streams: Streams): Option[RunError] = {
    val file = step.text("file")
    try {
      val conf = Habits.settings(step.texts("launchOptions"))
      val program = Program(step.text("language"), file, step.text("code"), conf = conf, interactive = true)
      val cells = if (step.has("cells")) step.list("cells") else Nil
      Programs.run(program.copy(asHive = step.get("asHive").asBoolean, cells = cells), streams).error
    } catch { case failure: Throwable => Some(RunError(Some(file), None, Failures.describe(failure))) }
  }
}
