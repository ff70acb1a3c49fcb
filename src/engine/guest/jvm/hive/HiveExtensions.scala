package sparring.hive

import org.apache.spark.sql.SparkSessionExtensions

/** Hive's ways of reading and writing, and notices where Hive's settings do nothing. `HiveSession` has its DDL. */
class HiveExtensions extends (SparkSessionExtensions => Unit) {
  def apply(extensions: SparkSessionExtensions): Unit = {
    extensions.injectHintResolutionRule(_ => TableProperties.OfNewTables)
    extensions.injectCheckRule(TableProperties.checkAltered)
    extensions.injectCheckRule(_ => Settings.checkInProgram)
    extensions.injectCheckRule(_ => IdleCompression.check)
    extensions.injectCheckRule(_ => DynamicPartitions.checkMode)

    extensions.injectParser((_, parser) => new Refusals(parser))
    extensions.injectHintResolutionRule(session => new BucketSamples(session))
    extensions.injectResolutionRule(_ => Directories)
    extensions.injectColumnar(session => new HeaderLines(session))
    extensions.injectPreCBORule(_ => Reducers.Shuffles)
    extensions.injectColumnar(_ => Reducers.Files)
  }
}
