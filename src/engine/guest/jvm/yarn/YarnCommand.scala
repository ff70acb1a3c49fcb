package sparring.yarn

import java.util.Locale

import org.apache.hadoop.yarn.api.records.{NodeState, YarnApplicationState}
import sparring.habits.{Caller, CommandError}

/** `yarn`, in the layout of Hadoop 2's. Like it, a command that finds nothing says so on stdout and exits with 255. */
object YarnCommand {
  private val Usage =
    """Usage: yarn application -list [-appStates STATES] [-appTypes TYPES]
      |       yarn application -status APPLICATION_ID
      |       yarn application -kill APPLICATION_ID...
      |       yarn node -list [-all] [-states STATES] [-showDetails]
      |       yarn node -status NODE_ID
      |No YARN runs here. Its figures are for practising on, and all the work is done on this machine.""".stripMargin

  private val NodeRow = "%16s\t%15s\t%17s\t%28s"
  private val ApplicationRow = "%30s\t%20s\t%20s\t%10s\t%10s\t%18s\t%18s\t%15s\t%35s"
  private val ApplicationStates = YarnApplicationState.values.toSeq.map(_.name)
  private val NodeStates = NodeState.values.toSeq.map(_.name)

  private final case class NotFound(message: String) extends Exception(message)

  def run(caller: Caller): Int =
    try {
      ScriptApplications.leave()
      answer(caller.args.map(_.replaceFirst("^--", "-"))).foreach(caller.out.println)
      0
    } catch { case NotFound(message) => caller.out.println(message); 255 }

  private def answer(args: List[String]): Iterator[String] = args match {
    case Nil | List("-help" | "-h") | List(_, "-help") => Iterator(Usage)
    case ("application" | "app") :: "-kill" :: ids if ids.nonEmpty => ids.iterator.flatMap(kill)
    case List("application" | "app", "-status", id) =>
      val missing = NotFound(s"Application with id '$id' doesn't exist in RM or Timeline Server.")
      status(find(id).getOrElse(throw missing)).iterator
    case ("application" | "app") :: words if words.contains("-list") =>
      listApplications(options(words, "-appStates", "-appTypes")).iterator
    case List("node", "-status", id) => nodeStatus(id).iterator
    case "node" :: words if words.contains("-list") =>
      listNodes(options(words, "-all", "-states", "-showDetails")).iterator
    case _ => throw new CommandError(s"${args.mkString(" ")} is not offered.\n$Usage")
  }

  /** Each flag, with the values that follow it. */
  private def options(words: List[String], known: String*): Map[String, Seq[String]] = words match {
    case Nil => Map.empty
    case flag :: rest if flag == "-list" || known.contains(flag) =>
      val (values, others) = rest.span(!_.startsWith("-"))
      val listed = values.flatMap(_.split(',')).map(_.trim.toUpperCase(Locale.ROOT)).filter(_.nonEmpty)
      options(others, known: _*) + (flag -> listed)
    case other :: _ => throw new CommandError(s"Unrecognized option: $other\n$Usage")
  }

  private def assertValid(kind: String, states: Seq[String], valid: Seq[String]): Unit =
    for (state <- states.find(!valid.contains(_))) {
      throw NotFound(s"The $kind state $state is invalid.\n" +
        s"The valid $kind state can be one of the following: ${valid.mkString(",")}")
    }

  private def find(id: String): Option[Report] = ResourceManager.all.find(_.id == id)

  private def progress(report: Report): String = if (report.isRunning) "10%" else "100%"

  private def listApplications(options: Map[String, Seq[String]]): Seq[String] = {
    val asked = options.get("-appStates").filter(_.nonEmpty).getOrElse(Seq("SUBMITTED", "ACCEPTED", "RUNNING"))
    assertValid("application", asked, "ALL" +: ApplicationStates)
    val states = ApplicationStates.filter(state => asked.contains("ALL") || asked.contains(state))
    val types = options.getOrElse("-appTypes", Nil)
    val found =
      ResourceManager.all.filter(app => states.contains(app.state) && (types.isEmpty || types.contains("SPARK")))
    Seq(
      s"Total number of applications (application-types: [${types.mkString(", ")}] and " +
        s"states: [${states.mkString(", ")}]):${found.size}",
      ApplicationRow.format("Application-Id", "Application-Name", "Application-Type", "User", "Queue", "State",
        "Final-State", "Progress", "Tracking-URL")
    ) ++ found.map { app =>
      ApplicationRow.format(app.id, app.demand.name, "SPARK", "learner", app.demand.queue, app.state, app.finalState,
        progress(app), "N/A")
    }
  }

  private def status(app: Report): Seq[String] = report("Application Report",
    "Application-Id" -> app.id,
    "Application-Name" -> app.demand.name,
    "Application-Type" -> "SPARK",
    "User" -> "learner",
    "Queue" -> app.demand.queue,
    "Start-Time" -> app.started,
    "Finish-Time" -> app.finished.getOrElse(0),
    "Progress" -> progress(app),
    "State" -> app.state,
    "Final-State" -> app.finalState,
    "Tracking-URL" -> "N/A",
    "RPC Port" -> -1,
    "AM Host" -> app.containers.headOption.fold("N/A")(_._1),
    "Diagnostics" -> app.diagnostics)

  private def kill(id: String): Seq[String] = find(id) match {
    case None => throw NotFound(s"Application with id '$id' doesn't exist in RM.")
    case Some(app) if !app.isRunning => Seq(s"Application $id has already finished ")
    case Some(_) =>
      ResourceManager.kill(id)
      Seq(s"Killing application $id")
  }

  private def nodeId(node: String) = s"$node:45454"
  private def httpAddress(node: String) = s"$node:8042"

  private def listNodes(options: Map[String, Seq[String]]): Seq[String] = {
    def described(size: Resources) = s"<memory:${size.memoryMb}, vCores:${size.vcores}>"
    val states = options.getOrElse("-states", Seq("RUNNING"))
    assertValid("node", states, NodeStates)
    val nodes = YarnSite.workers.filter(_ => states.contains("RUNNING") || options.contains("-all"))
    Seq(s"Total Nodes:${nodes.size}",
      NodeRow.format("Node-Id", "Node-State", "Node-Http-Address", "Number-of-Running-Containers")) ++
      nodes.flatMap { node =>
        val details = Seq("Detailed Node Information :", s"\tConfigured Resources : ${described(YarnSite.node)}",
          s"\tAllocated Resources : ${described(ResourceManager.usedOn(node))}")
        NodeRow.format(nodeId(node), "RUNNING", httpAddress(node), ResourceManager.containersOn(node).size) +:
          details.filter(_ => options.contains("-showDetails"))
      }
  }

  private def nodeStatus(id: String): Seq[String] =
    YarnSite.workers.find(nodeId(_) == id).fold(Seq(s"Could not find the node report for node id : $id")) { node =>
      val used = ResourceManager.usedOn(node)
      report("Node Report",
        "Node-Id" -> id,
        "Rack" -> "/default-rack",
        "Node-State" -> "RUNNING",
        "Node-Http-Address" -> httpAddress(node),
        "Containers" -> ResourceManager.containersOn(node).size,
        "Memory-Used" -> s"${used.memoryMb}MB",
        "Memory-Capacity" -> s"${YarnSite.node.memoryMb}MB",
        "CPU-Used" -> s"${used.vcores} vcores",
        "CPU-Capacity" -> s"${YarnSite.node.vcores} vcores")
    }

  private def report(title: String, fields: (String, Any)*): Seq[String] =
    s"$title : " +: fields.map { case (name, value) => s"\t$name : $value" }
}
