package sparring.yarn

import org.apache.hadoop.yarn.exceptions.YarnException
import org.apache.spark.SparkException
import org.apache.spark.network.util.JavaUtils

import scala.util.Try

/** One JVM that an application asks YARN for. */
final case class Jvm(heapMb: Long, overheadMb: Long, pythonMb: Long, cores: Int) {
  def memoryMb: Long = heapMb + overheadMb + pythonMb

  /** YARN rounds memory up. */
  def container: Resources =
    Resources((memoryMb + YarnSite.memoryStepMb - 1) / YarnSite.memoryStepMb * YarnSite.memoryStepMb, cores)
}

/** What a launch asks of YARN, by Spark 2.4's settings and defaults. A value that makes no sense counts as not set. */
final class Demand(settings: Map[String, String]) {
  private val Overhead = (heapMb: Long) => (heapMb / 10).max(384)

  private def first[T](keys: Seq[String])(parse: String => T): Option[T] =
    keys.flatMap(settings.get).flatMap(value => Try(parse(value.trim)).toOption).headOption
  private def megabytes(keys: String*) = first(keys)(JavaUtils.byteStringAsMb).filter(_ <= Int.MaxValue)
  private def number(key: String) = first(Seq(key))(_.toInt).filter(_ >= 0)

  private def jvm(heapMb: Long, overheadKeys: Seq[String], coresKey: String, pythonMb: Long = 0) = Jvm(
    heapMb, megabytes(overheadKeys: _*).getOrElse(Overhead(heapMb)), pythonMb, number(coresKey).getOrElse(1).max(1))

  private val master = settings.getOrElse("spark.master", "")
  val isForYarn: Boolean = Set("yarn", "yarn-client", "yarn-cluster")(master)

  val name: String = settings.getOrElse("spark.app.name", "Spark")
  val queue: String = settings.getOrElse("spark.yarn.queue", "default").trim.stripPrefix("root.")
  val isDynamic: Boolean = settings.get("spark.dynamicAllocation.enabled").exists(_.trim.equalsIgnoreCase("true"))

  /** With dynamic allocation, those that it starts with. */
  val executors: Int =
    if (!isDynamic) number("spark.executor.instances").getOrElse(2)
    else Seq("spark.executor.instances", "spark.dynamicAllocation.initialExecutors",
      "spark.dynamicAllocation.minExecutors").map(number(_).getOrElse(0)).max
  val mostExecutors: Option[Int] = number("spark.dynamicAllocation.maxExecutors").filter(_ => isDynamic)

  val executor: Jvm = jvm(megabytes("spark.executor.memory").getOrElse(1024),
    Seq("spark.executor.memoryOverhead", "spark.yarn.executor.memoryOverhead"), "spark.executor.cores",
    megabytes("spark.executor.pyspark.memory").getOrElse(0))

  /** In cluster mode it holds the driver. In client mode the driver is none of YARN's business. */
  val applicationMaster: Jvm =
    if (master == "yarn-cluster" || settings.get("spark.submit.deployMode").contains("cluster"))
      jvm(megabytes("spark.driver.memory").getOrElse(1024),
        Seq("spark.driver.memoryOverhead", "spark.yarn.driver.memoryOverhead"), "spark.driver.cores")
    else jvm(megabytes("spark.yarn.am.memory").getOrElse(512), Seq("spark.yarn.am.memoryOverhead"),
      "spark.yarn.am.cores")

  /** As on the exam's cluster. Too many executors are no cause: YARN grants those that fit. */
  def refusal(id: String): Option[Refusal] = {
    val Resources(mostMb, mostCores) = YarnSite.largestContainer
    def tooLarge(what: String) = Refusal(None,
      new IllegalArgumentException(
        s"Required $what is above the max threshold ($mostMb MB) of this cluster! Please check the values of " +
          "'yarn.scheduler.maximum-allocation-mb' and/or 'yarn.nodemanager.resource.memory-mb'."))
    def tooManyCores(asking: Jvm) =
      "org.apache.hadoop.yarn.exceptions.InvalidResourceRequestException: Invalid resource request, requested " +
        "virtual cores < 0, or requested virtual cores > max configured, " +
        s"requestedVirtualCores=${asking.cores}, maxVirtualCores=$mostCores"

    if (executor.memoryMb > mostMb) {
      Some(tooLarge(s"executor memory (${executor.heapMb}), overhead (${executor.overheadMb} MB), and PySpark " +
          s"memory (${executor.pythonMb} MB)"))
    } else if (applicationMaster.memoryMb > mostMb) {
      Some(tooLarge(s"AM memory (${applicationMaster.heapMb}+${applicationMaster.overheadMb} MB)"))
    } else if (applicationMaster.cores > mostCores) {
      Some(Refusal(None, new YarnException(tooManyCores(applicationMaster))))
    } else if (!YarnSite.queues.contains(queue)) {
      val why = s"Application $id submitted by user learner to unknown queue: $queue"
      Some(Refusal(Some(why), new YarnException(s"Failed to submit $id to YARN : $why")))
    } else Option.when(executor.cores > mostCores) {
      val why = s"Uncaught exception: ${tooManyCores(executor)}"
      Refusal(Some(why), new SparkException(why))
    }
  }
}

/** @param diagnostics what YARN lists the failed application with, if it got as far as the list */
final case class Refusal(diagnostics: Option[String], failure: Exception)
