package sparring

import java.util.concurrent.LinkedBlockingQueue

import sparring.Json.Fields
import sparring.Wire.Frame

/**
 * The one long-lived process of a lab. It holds HDFS, the metastore, Spark and the Scala compiler,
 * and answers the host's requests one after another. Only `stop` and a channel's frames overtake the others.
 */
object Main {
  private val requests = new LinkedBlockingQueue[Frame]()

  def main(args: Array[String]): Unit = {
    PatchedClasses.define()
    Stdio.install()
    Boot.begin()
    Background.start("requests")(while (true) answer(requests.take()))
    Iterator.continually(Wire.receive()).takeWhile(_.isDefined).flatten.foreach { frame =>
      frame.header.text("type") match {
        case "stop" => Run.stop(frame.header.get("run").asLong)
        case "channel" => cluster.Channels.receive(frame)
        case _ => requests.put(frame)
      }
    }
    Runtime.getRuntime.halt(0)
  }

  private def answer(frame: Frame): Unit = {
    val reply =
      try Map("type" -> "done", "value" -> handle(frame))
      catch {
        case failure: Throwable =>
          failure.printStackTrace(Stdio.diagnostics)
          Map("type" -> "failed", "message" -> Failures.describe(failure))
      }
    Wire.send(reply + ("id" -> frame.header.get("id").asLong))
  }

  private def handle(frame: Frame): Map[String, Any] = {
    val Frame(request, body) = frame
    def columns = request.list("columns").map(column => column.text("name") -> column.text("type"))
    def done(work: Unit) = Map.empty[String, Any]

    request.text("type") match {
      case "preload" => done(Boot.preload(request.texts("parts")))
      case "reset" =>
        Map("kept" -> Cleaner.reset(request.list("keep").map(file => file.text("path") -> file.text("digest")).toMap))
      case "hdfs" => done(HdfsFiles.put(request.text("path"), body, request.text("digest")))
      case "local" => done(LocalFiles.put(request.text("path"), body))
      case "hive" =>
        val (format, delimiter) = (request.text("format"), request.text("delimiter"))
        done(Tables.put(request.text("table"), columns, format, delimiter, request.text("location")))
      case "jdbc" => done(Habits.loadJdbc(request.text("table"), columns, body, request.text("digest")))
      case "settle" => done(Boot.finish())
      case "run" =>
        spark24.Packing.mayMerge = request.get("mayMergePartitions").asBoolean
        yarn.ResourceManager.refuses = request.get("refusesLaunches").asBoolean
        val watch = Option.when(request.get("watchesJobs").asBoolean)(jobs.Jobs.watch())
        Run(request.get("id").asLong, request.list("steps")) + ("jobs" -> watch.map(_.end()))
      case "collect" => Collector(request)
      case "cluster" => cluster.Cluster.handle(request, body)
    }
  }
}
