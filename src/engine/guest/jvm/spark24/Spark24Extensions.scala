package sparring.spark24

import org.apache.spark.sql.SparkSessionExtensions

/** What it takes, beside `conf/spark-2.4.conf`, for a query to give the result that Spark 2.4 gave. */
class Spark24Extensions extends (SparkSessionExtensions => Unit) {
  def apply(extensions: SparkSessionExtensions): Unit = {
    extensions.injectHintResolutionRule(_ => RoundedDecimals)
    extensions.injectResolutionRule(_ => Coercions)
    extensions.injectResolutionRule(_ => ColumnNames)
    // These run once, after analysis, so they change neither a column's name nor its type.
    extensions.injectPlanNormalizationRule(_ => Values)
    extensions.injectPlanNormalizationRule(_ => WrittenFiles)

    extensions.injectOptimizerRule(_ => CollapseRepartitions)
    extensions.injectPlannerStrategy(_ => RepartitionToOne)
    extensions.injectColumnar(_ => Packing)

    extensions.injectParser((_, parser) => new NewerSyntax(parser))
    extensions.injectHintResolutionRule(session => new NewerFunctions(session))
    extensions.injectHintResolutionRule(_ => NewerQueries.MarkSigns)
    extensions.injectCheckRule(_ => NewerQueries.check)
    extensions.injectPreCBORule(_ => NewerQueries.ImplicitCrossJoins)
  }
}
