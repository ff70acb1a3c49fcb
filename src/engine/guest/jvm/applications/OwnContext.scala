package sparring

import org.apache.spark.sql.SparkSession
import org.apache.spark.{SparkConf, SparkContext}

/** What an application's Scala calls in place of Spark's ways to a context, which all lead to the shared one. */
object OwnContext {
  def newSparkConf(): SparkConf = newSparkConf(loadDefaults = true)

  def newSparkConf(loadDefaults: Boolean): SparkConf = {
    val conf = new SparkConf(loadDefaults)
    Application.current.filter(_ => loadDefaults).fold(conf)(_.withLaunchSettings(conf))
  }

  def newSparkContext(conf: SparkConf): SparkContext = application.start(conf).sparkContext
  def newSparkContext(): SparkContext = newSparkContext(newSparkConf())

  def newSparkContext(master: String, name: String, conf: SparkConf): SparkContext =
    newSparkContext(conf.clone().setMaster(master).setAppName(name))

  def newSparkContext(master: String, name: String, home: String, jars: Seq[String],
      env: collection.Map[String, String]): SparkContext =
    newSparkContext(master, name, newSparkConf().setJars(jars).setExecutorEnv(env.toSeq))

  def getOrCreate(companion: SparkContext.type): SparkContext = application.session().sparkContext

  def getOrCreate(companion: SparkContext.type, conf: SparkConf): SparkContext =
    if (application.hasSession) getOrCreate(companion) else newSparkContext(conf)

  def getOrCreate(builder: SparkSession.Builder): SparkSession =
    if (application.hasSession) {
      application.enter()
      builder.getOrCreate()
    } else {
      val options = builder.getClass.getMethod("options").invoke(builder).asInstanceOf[collection.Map[String, String]]
      application.start(newSparkConf().setAll(options))
    }

  private def application: Application = {
    Contexts.assertOnDriver()
    Application.current.getOrElse(throw new IllegalStateException("This application has ended."))
  }
}
