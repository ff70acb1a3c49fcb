package sparring.spark24

import org.apache.spark.api.plugin.{DriverPlugin, ExecutorPlugin, SparkPlugin}
import org.apache.spark.sql.hive.SparkInternals
import sparring.{Application, SparkDefaults}

/** Spark sends no SQL settings with the tasks of `df.rdd`, which would then read dates by today's rules. */
class DefaultsInTasks extends SparkPlugin {
  override def driverPlugin(): DriverPlugin = null

  override def executorPlugin(): ExecutorPlugin = new ExecutorPlugin {
    override def onTaskStart(): Unit = {
      val sent = SparkInternals.taskProperties
      for ((key, value) <- SparkDefaults.likeSpark24) sent.putIfAbsent(key, value)
      // What the task prints goes to the shell that started it.
      Application.enterTask(sent.getProperty(Application.Variable))
    }
  }
}
