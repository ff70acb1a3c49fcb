package sparring.hive

import org.apache.hadoop.fs.Path
import org.apache.spark.sql.catalyst.plans.logical.{InsertIntoDir, LogicalPlan}
import org.apache.spark.sql.catalyst.rules.Rule
import sparring.Places

/** For Parquet and ORC, Spark forgets the LOCAL of `INSERT OVERWRITE LOCAL DIRECTORY`, and would write to HDFS. */
object LocalDirectories extends Rule[LogicalPlan] {
  def apply(plan: LogicalPlan): LogicalPlan = plan.resolveOperators {
    case write: InsertIntoDir if write.isLocal && write.storage.locationUri.exists(_.getScheme == null) =>
      val folder = new Path(new Path(s"file://${Places.Home}"), new Path(write.storage.locationUri.get))
      write.copy(storage = write.storage.copy(locationUri = Some(folder.toUri)))
  }
}
