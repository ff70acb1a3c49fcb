package sparring

import java.util.concurrent.CopyOnWriteArrayList

import org.apache.spark.sql.{DataFrame, SQLContext, SparkSession}
import org.apache.spark.{SparkContext, SparkEnv, TaskContext}

import scala.annotation.unchecked.uncheckedStable

/** What `spark-shell` defines. Each follows the context that is running now. */
final class ReadyMade {
  var args: Array[String] = Array.empty

  @uncheckedStable def spark: SparkSession = Contexts.session()
  @uncheckedStable def sc: SparkContext = spark.sparkContext
  @uncheckedStable def sqlContext: SQLContext = spark.sqlContext
  def sql(query: String): DataFrame = spark.sql(query)
  def display(value: Any): Unit = Displays.show(value)
}

/** The values of the statements that a script has run so far. Its names must not clash with the learner's. */
abstract class ScriptState {
  val $ready = new ReadyMade

  private val lines = new CopyOnWriteArrayList[AnyRef]()
  private val copies = new ThreadLocal[Array[AnyRef]]

  def $add(values: AnyRef): Unit = lines.add(values)

  /**
   * A task gets a copy of its own, as it would on a cluster. Sharing the driver's would make accumulators and
   * date formats race between the two cores.
   */
  def $line(index: Int): AnyRef = {
    val task = TaskContext.get()
    if (task == null) return lines.get(index)
    if (copies.get == null) {
      copies.set(new Array[AnyRef](lines.size))
      task.addTaskCompletionListener[Unit](_ => copies.remove())
    }
    val own = copies.get
    if (own(index) == null) {
      val serializer = SparkEnv.get.closureSerializer.newInstance()
      own(index) = serializer.deserialize[AnyRef](serializer.serialize(lines.get(index)), getClass.getClassLoader)
    }
    own(index)
  }
}
