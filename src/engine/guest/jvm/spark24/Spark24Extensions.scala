package sparring.spark24

import org.apache.spark.sql.SparkSessionExtensions

/** What it takes, beside `conf/spark-2.4.conf`, for a query to give the result that Spark 2.4 gave. */
class Spark24Extensions extends (SparkSessionExtensions => Unit) {
  def apply(extensions: SparkSessionExtensions): Unit = {
    extensions.injectOptimizerRule(_ => CollapseRepartitions)
    extensions.injectPlannerStrategy(_ => RepartitionToOne)
    extensions.injectColumnar(_ => Packing)
  }
}
