package sparring.cluster

import java.nio.file.Files

import com.fasterxml.jackson.databind.JsonNode
import sparring.Json.Fields
import sparring._
import sparring.yarn.ResourceManager

/** The requests of a lab that holds a cluster. The host decides what is saved; this only looks, reads and writes. */
object Cluster {
  private val disks = Map[String, LastingDisk]("hdfs" -> LastingHdfs, "local" -> LastingLocal)
  private var lastSurvey = Map.empty[String, Any]

  def handle(request: JsonNode, body: Array[Byte]): Map[String, Any] = {
    def disk = disks(request.text("disk"))
    def path = request.text("path")
    def done(work: Unit) = Map.empty[String, Any]
    def answerWith(bytes: Array[Byte]) = done(Wire.send(Map("type" -> "content"), bytes))

    request.text("action") match {
      case "begin" => done(begin())
      case "survey" => answerWith(Json.write(survey(request.get("limit").asInt)))
      case "read" => answerWith(disk.read(path, request.get("limit").asInt))
      case "place" => Map("stamp" -> disk.place(Item.from(request), body))
      case "remove" => done(disk.remove(path))
      case "read-metastore" => answerWith(LastingMetastore.contents)
      case "place-metastore" => done(LastingMetastore.restore(body))
      case "drop-table" => done(LastingMetastore.forgetTable(request.text("table")))
      case "applications" => Map("applications" -> ResourceManager.all.map(_.toMap))
      case "kill-application" => done(ResourceManager.kill(request.text("application")))
      case "admit-launches" => done(ResourceManager.refuses = false)
      case "halt" => done(halt())
    }
  }

  private def begin(): Unit = {
    Cleaner.markUsed()
    Application.isLive = true
    // Nobody knows yet which problem the files will be checked against, so their number has to be the true one.
    spark24.Packing.mayMerge = false
    ResourceManager.refuses = true
    Files.write(Typed.Log, Array.emptyByteArray)
  }

  /** Leaves out each part that is as it was the last time. */
  private def survey(limit: Int): Map[String, Any] = {
    val now = Map(
      "items" -> Seq(LastingLocal, LastingHdfs).flatMap(_.items(limit)),
      "metastore" -> LastingMetastore.survey(),
      "configurations" -> Contexts.configurations()
    )
    val news = now.filterNot { case (part, value) => lastSurvey.get(part).contains(value) }
    lastSurvey = now
    news ++ Map("typed" -> Typed.takeNew(), "actions" -> habits.Actions.take())
  }

  private def halt(): Unit = {
    Processes.sweep()
    Contexts.cancelJobs()
  }
}
