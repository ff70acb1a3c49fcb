package sparring

import java.nio.file.{Files, Paths}
import java.util.Properties

import scala.jdk.CollectionConverters._
import scala.util.Using

/** The settings that every context starts from. A learner can override each. */
object SparkDefaults {
  val likeSpark24: Map[String, String] = read("spark-2.4.conf")
  val all: Map[String, String] = read("spark-defaults.conf") ++ likeSpark24

  private def read(name: String): Map[String, String] = {
    val settings = new Properties()
    Using.resource(Files.newBufferedReader(Paths.get(Places.Guest, "conf", name)))(settings.load)
    settings.asScala.toMap
  }
}
