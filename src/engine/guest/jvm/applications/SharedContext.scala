package sparring

import org.apache.hadoop.fs.FileSystem
import org.apache.spark.{SparkConf, SparkContext}

/** The SparkContext behind every application's view. It has the default settings, and runs while any is open. */
object SharedContext {
  private val ThreadName = "shared context"
  private var context = Option.empty[SparkContext]

  def isStarting: Boolean = Thread.currentThread.getName == ThreadName

  /** Built on a thread of its own, so that Spark's threads inherit nothing from the application that came first. */
  def get(): SparkContext = synchronized {
    if (context.forall(_.isStopped)) {
      val conf = new SparkConf()
        .set("spark.files.overwrite", "true")
        // A shuffle's files go when its object is collected, and they count towards the disk's limit.
        .set("spark.cleaner.periodicGC.interval", "5min")
      context = Some(Background.start(ThreadName)(build(conf)).await())
    }
    context.get
  }

  private def build(conf: SparkConf): SparkContext = {
    val built = Background.withLoader(new AnyLearners)(new SparkContext(conf))
    // Hadoop keeps the first client that is made, which must not have one shell's settings.
    FileSystem.get(built.hadoopConfiguration)
    built
  }

  /** The log level and the system properties are the whole JVM's, so they too can go back only now. */
  def stopIfUnused(): Unit = synchronized {
    for (running <- context if Application.all.isEmpty) {
      context = None
      Contexts.stop(running)
      JvmState.restore()
    }
  }

  /** How the executor finds a closure's class. No two scripts have the same package. */
  private final class AnyLearners extends ClassLoader(getClass.getClassLoader) {
    override def findClass(name: String): Class[_] =
      Application.all.map(_.classes).find(_.has(name)).getOrElse(throw new ClassNotFoundException(name)).loadClass(name)
  }
}
