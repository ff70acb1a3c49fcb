package sparring.jobs

import org.apache.spark.sql.execution.SparkPlanInfo
import org.apache.spark.sql.execution.ui.SparkListenerSQLExecutionStart

/** A query that is running. Spark has rendered its plan for the event already. */
private[jobs] final class Query(start: SparkListenerSQLExecutionStart) {
  private val PlanLength = 6000

  var latestJob = Option.empty[JobRecord]

  /** The steps that Spark compiled into one, by the name that it gives the whole: "WholeStageCodegen (1)". */
  lazy val fusedSteps: Map[String, Seq[String]] = fusedIn(start.sparkPlanInfo).toMap

  /** A query's earlier jobs only prepare for its last, so that one shows the plan. */
  def handPlanTo(job: JobRecord): Unit = {
    latestJob.foreach(_.plan = None)
    latestJob = Some(job)
    val plan = start.physicalPlanDescription.stripPrefix("== Physical Plan ==").trim
    job.plan = Some(if (plan.length > PlanLength) s"${plan.take(PlanLength - 1)}…" else plan)
  }

  /** A cached plan or a subquery numbers its own from 1 again, so a name that two have says nothing. */
  private def fusedIn(plan: SparkPlanInfo): Iterable[(String, Seq[String])] = {
    def all(step: SparkPlanInfo): Seq[SparkPlanInfo] = step +: step.children.flatMap(all)
    val fused = all(plan).filter(_.nodeName.startsWith("WholeStageCodegen"))
    fused.groupMap(_.nodeName)(_.children.flatMap(within)).collect {
      case (name, alike) if alike.distinct.size == 1 => name -> alike.head
    }
  }

  private def within(step: SparkPlanInfo): Seq[String] = step.nodeName match {
    case "InputAdapter" | "Subquery" | "ReusedSubquery" => Nil
    case name => step.children.flatMap(within) :+ name
  }
}
