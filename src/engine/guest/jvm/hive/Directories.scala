package sparring.hive

import org.apache.hadoop.fs.Path
import org.apache.spark.sql.catalyst.expressions.Alias
import org.apache.spark.sql.catalyst.plans.logical.{InsertIntoDir, LogicalPlan, Project}
import org.apache.spark.sql.catalyst.rules.Rule
import sparring.Places

/** Mends `INSERT OVERWRITE DIRECTORY`. */
object Directories extends Rule[LogicalPlan] {
  def apply(plan: LogicalPlan): LogicalPlan = plan.resolveOperators {
    // For Parquet and ORC, Spark forgets the word LOCAL and would write to HDFS.
    case write: InsertIntoDir if write.isLocal && write.storage.locationUri.exists(_.getScheme == null) =>
      val folder = new Path(new Path(s"file://${Places.Home}"), new Path(write.storage.locationUri.get))
      write.copy(storage = write.storage.copy(locationUri = Some(folder.toUri)))

    // Hive numbers the columns that it writes to a directory, so two may have one name.
    case write: InsertIntoDir if SqlShell.isHive && write.child.resolved && repeatsName(write.child) =>
      val columns = write.child.output.zipWithIndex.map { case (column, position) => Alias(column, s"_col$position")() }
      write.copy(child = Project(columns, write.child))
  }

  private def repeatsName(query: LogicalPlan): Boolean =
    query.output.distinctBy(_.name.toLowerCase).size < query.output.size
}
