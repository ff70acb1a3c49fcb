package sparring.yarn

import sparring.Notices

import scala.collection.mutable

/** An application as YARN sees it. Its first container is its master's. */
final case class Report(
    id: String,
    demand: Demand,
    state: String = "RUNNING",
    started: Long = System.currentTimeMillis,
    finished: Option[Long] = None,
    containers: Vector[(String, Resources)] = Vector.empty,
    diagnostics: String = ""
) {
  def isRunning: Boolean = state == "RUNNING"
  def finalState: String = Map("RUNNING" -> "UNDEFINED", "FINISHED" -> "SUCCEEDED").getOrElse(state, state)

  def toMap: Map[String, Any] = Map(
    "id" -> id,
    "name" -> demand.name,
    "queue" -> demand.queue,
    "state" -> state,
    "started" -> started,
    "finished" -> finished,
    "asked" -> Map("executors" -> demand.executors, "dynamic" -> demand.isDynamic,
      "maxExecutors" -> demand.mostExecutors, "cores" -> demand.executor.cores, "heapMb" -> demand.executor.heapMb,
      "containerMb" -> demand.executor.container.memoryMb),
    "containers" -> containers.map { case (node, size) =>
      Map("node" -> node, "memoryMb" -> size.memoryMb, "vcores" -> size.vcores)
    },
    "diagnostics" -> diagnostics
  )
}

/** Keeps YARN's books. The containers are only figures: all the work is done in this JVM. */
object ResourceManager {
  private val MostEnded = 50

  /** Off where a refusal could fail an answer that is right. The learner then gets a notice instead. */
  @volatile var refuses = false

  private val reports = mutable.LinkedHashMap.empty[String, Report]
  private val killers = mutable.Map.empty[String, () => Unit]

  def all: Seq[Report] = synchronized(reports.values.toSeq)

  def reset(): Unit = synchronized {
    reports.clear()
    killers.clear()
  }

  /** Throws YARN's refusal. Gives whether the application is YARN's at all. `kill` has to end its Spark work. */
  def submit(id: String, settings: Map[String, String])(kill: () => Unit): Boolean = {
    assertNotKilled(id)
    val demand = new Demand(settings)
    if (demand.isForYarn) {
      for (Refusal(diagnostics, failure) <- demand.refusal(id)) {
        if (refuses) {
          diagnostics.foreach(why => synchronized { add(Report(id, demand)); end(id, "FAILED", why) })
          throw failure
        }
        Notices.add(s"YARN would have refused this launch, though here it goes on. ${failure.getMessage}")
      }
      synchronized {
        add(Report(id, demand, started = reports.get(id).fold(System.currentTimeMillis)(_.started)))
        killers(id) = kill
      }
    } else finish(id)
    demand.isForYarn
  }

  def finish(id: String): Unit = end(id, "FINISHED", "")

  def kill(id: String): Unit = synchronized {
    val killer = killers.get(id)
    end(id, "KILLED", "Application killed by user.")
    killer
  }.foreach(_())

  def assertNotKilled(id: String): Unit = if (synchronized(reports.get(id).exists(_.state == "KILLED"))) {
    throw new IllegalStateException(s"YARN has killed $id, so its SparkContext has stopped. Launch Spark again.")
  }

  def containersOn(node: String): Seq[Resources] = all.flatMap(_.containers).collect { case (`node`, size) => size }

  def usedOn(node: String): Resources = containersOn(node).foldLeft(Resources(0, 0))(_ + _)

  private def add(report: Report): Unit = {
    reports(report.id) = report
    grant()
  }

  private def end(id: String, state: String, diagnostics: String): Unit = synchronized {
    for (report <- reports.get(id) if report.isRunning) {
      val finished = Some(System.currentTimeMillis)
      reports(id) =
        report.copy(state = state, finished = finished, containers = Vector.empty, diagnostics = diagnostics)
      killers -= id
      reports --= all.filterNot(_.isRunning).sortBy(_.finished).dropRight(MostEnded).map(_.id)
      grant()
    }
  }

  /** First come, first served. Each container goes to the node that has the fewest, of those with room. */
  private def grant(): Unit = for (id <- all.filter(_.isRunning).map(_.id)) {
    def next: Option[(String, Resources)] = {
      val Report(_, demand, _, _, _, granted, _) = reports(id)
      val size = (if (granted.isEmpty) demand.applicationMaster else demand.executor).container
      val withRoom = YarnSite.workers.filter(node => (usedOn(node) + size).fitsIn(YarnSite.node))
      val isDue = granted.size <= demand.executors && size.fitsIn(YarnSite.largestContainer)
      withRoom.minByOption(containersOn(_).size).filter(_ => isDue).map(_ -> size)
    }
    for (container <- Iterator.continually(next).takeWhile(_.nonEmpty).flatten) {
      reports(id) = reports(id).copy(containers = reports(id).containers :+ container)
    }
  }
}
