package sparring.hive

import org.apache.spark.sql.catalyst.InternalRow
import org.apache.spark.sql.catalyst.expressions.{Attribute, UnsafeProjection}
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan
import org.apache.spark.sql.execution.SparkPlan
import org.apache.spark.sql.execution.datasources.InsertIntoHadoopFsRelationCommand
import sparring.hive.Settings.setting
import sparring.spark24.Newer
import sparring.{LearnerLine, Notices}

import scala.collection.mutable

/** Hive's guards against an insert that makes partitions by mistake. Spark skips them for Parquet and ORC tables. */
object DynamicPartitions {
  val Limit = "hive.exec.max.dynamic.partitions"
  val LimitPerTask = s"$Limit.pernode"
  private val Switch = "hive.exec.dynamic.partition"
  private val Mode = s"$Switch.mode"
  private val DefaultPerTask = 100

  def checkMode(plan: LogicalPlan): Unit = plan match {
    case write: InsertIntoHadoopFsRelationCommand
        if write.catalogTable.exists(_.provider.contains("hive")) &&
          write.partitionColumns.size > write.staticPartitions.size =>
      if (setting(Switch).exists(_.equalsIgnoreCase("false"))) {
        throw new HiveError(s"Dynamic partitions are off. SET $Switch=true, or give each partition column a value.")
      }
      if (write.staticPartitions.isEmpty && setting(Mode).forall(_.equalsIgnoreCase("strict"))) {
        val advice = s"First SET $Mode=nonstrict."
        if (SqlShell.isHive || setting(Mode).nonEmpty) {
          throw new HiveError(s"In strict mode, at least one partition column must be given a value. $advice")
        }
        Newer.refused("an insert in which no partition column is given a value", advice)
      }
    case _ =>
  }

  /** A limit that the learner set stops the write. Hive's low default only gets a notice. */
  def limited(rows: SparkPlan, partitionColumns: Seq[Attribute]): SparkPlan = {
    val limits = for (key <- Seq(Limit, LimitPerTask); value <- setting(key)) yield key -> value.toInt
    val line = LearnerLine.current.filter(_ => SqlShell.isHive && setting(LimitPerTask).isEmpty)
    val columns = rows.output
    EachTaskExec(rows,
      { task =>
        val partitionOf = UnsafeProjection.create(partitionColumns, columns)
        val seen = mutable.Set.empty[InternalRow]
        task.tapEach { row =>
          if (seen.add(partitionOf(row).copy())) {
            for ((key, limit) <- limits if seen.size > limit) {
              throw new HiveError(s"The insert makes more than $limit partitions. Raise $key with SET.")
            }
            for (place <- line if seen.size == DefaultPerTask + 1) {
              Notices.add(place.file, place.line,
                s"This runs here, but Hive stops at $DefaultPerTask new partitions. " +
                  s"Raise $LimitPerTask with SET, and past 1,000 also $Limit.")
            }
          }
        }
      })
  }
}
