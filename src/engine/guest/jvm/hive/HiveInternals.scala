package org.apache.spark.sql.hive

import org.apache.spark.sql.catalyst.catalog.{BucketSpec, HiveTableRelation}
import org.apache.spark.sql.execution.SparkPlan
import org.apache.spark.sql.hive.client.HiveClient
import org.apache.spark.sql.hive.execution.HiveTableScanExec

/** What the lab needs of the package-private parts of Spark's support for Hive. */
object HiveInternals {
  def changeScans(plan: SparkPlan)(change: HiveTableRelation => HiveTableRelation): SparkPlan = plan.transformUp {
    case scan: HiveTableScanExec => scan.copy(relation = change(scan.relation))(scan.session)
  }

  /** Spark's catalog would keep the old ones. */
  def setBuckets(database: String, name: String, buckets: Option[BucketSpec]): Unit = {
    val client = sparring.Metastore.client().asInstanceOf[HiveClient]
    val table = client.getTable(database, name)
    // Spark keeps a copy of its own among the properties, and reads only that.
    val prefix = "spark.sql.sources.schema."
    def listed(kind: String, columns: Seq[String]) = columns.indices.map(i => s"${kind}Col.$i" -> columns(i)) ++
      Option.when(columns.nonEmpty)(s"num${kind.capitalize}Cols" -> columns.size.toString)
    val copy = buckets.toSeq.flatMap { spec =>
      listed("bucket", spec.bucketColumnNames) ++ listed("sort", spec.sortColumnNames) :+
        ("numBuckets" -> spec.numBuckets.toString)
    }
    val others = table.properties.filterNot(_._1.matches(s"$prefix(num)?(?i:bucket|sort).*"))
    val properties = others ++ copy.map { case (key, value) => prefix + key -> value }
    client.alterTable(table.copy(provider = Some("hive"), bucketSpec = buckets, properties = properties))
  }
}
