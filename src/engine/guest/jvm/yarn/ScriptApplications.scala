package sparring.yarn

import java.util.concurrent.atomic.AtomicInteger

import org.apache.spark.sql.hive.SparkInternals
import org.apache.spark.{SparkConf, SparkContext}
import sparring.Contexts

import scala.collection.concurrent.TrieMap

/**
 * YARN's applications in a run. Programs that run at once share a context there, so an application is the thread that
 * asked for the context, and its jobs are known by their tag. A live cluster has `Application` instead.
 */
object ScriptApplications {
  private val started = System.currentTimeMillis
  private val count = new AtomicInteger
  private val ofThread = TrieMap.empty[Thread, String]

  /** Before this thread builds a context from `conf`, or joins the one that is running. */
  def submit(conf: SparkConf): Unit = {
    leave()
    val id = f"application_${started}_${count.incrementAndGet()}%04d"
    if (ResourceManager.submit(id, conf.getAll.toMap)(() => cancelJobs(id))) {
      ofThread(Thread.currentThread) = id
      // The one way to choose a local context's applicationId.
      conf.set("spark.test.appId", id)
    }
  }

  def beforeWork(context: SparkContext): Unit = for (id <- ofThread.get(Thread.currentThread)) {
    ResourceManager.assertNotKilled(id)
    context.addJobTag(id)
  }

  /** Ends this thread's application, and those of Python processes that have gone. */
  def leave(): Unit = finish(thread => thread == Thread.currentThread || !thread.isAlive)

  def finishAll(): Unit = finish(_ => true)

  def reset(): Unit = {
    ofThread.clear()
    count.set(0)
    ResourceManager.reset()
  }

  private def finish(hasLeft: Thread => Boolean): Unit =
    ofThread.keys.filter(hasLeft).flatMap(ofThread.remove).foreach(ResourceManager.finish)

  /** A program's other threads have no tag, but alone in the context it can only be they that run. */
  private def cancelJobs(id: String): Unit = for (context <- SparkInternals.activeContext) {
    if (Contexts.shared) context.cancelJobsWithTag(id, s"because YARN killed $id") else Contexts.cancelJobs()
  }
}
