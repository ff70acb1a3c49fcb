package sparring.yarn

import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.fs.Path

final case class Resources(memoryMb: Long, vcores: Int) {
  def +(other: Resources): Resources = Resources(memoryMb + other.memoryMb, vcores + other.vcores)
  def fitsIn(room: Resources): Boolean = memoryMb <= room.memoryMb && vcores <= room.vcores
}

/** The cluster that the learner reads about. `engine/cluster/yarn-site.ts` reads the same file for the page. */
object YarnSite {
  private val site = new Configuration(false)
  site.addResource(new Path("file:///etc/hadoop/conf/yarn-site.xml"))

  private def resources(memory: String, vcores: String) = Resources(site.get(memory).toLong, site.get(vcores).toInt)

  val workers: Seq[String] = site.getTrimmedStrings("sparring.workers").toSeq
  val queues: Seq[String] = site.getTrimmedStrings("yarn.scheduler.capacity.root.queues").toSeq
  val node: Resources = resources("yarn.nodemanager.resource.memory-mb", "yarn.nodemanager.resource.cpu-vcores")
  val largestContainer: Resources =
    resources("yarn.scheduler.maximum-allocation-mb", "yarn.scheduler.maximum-allocation-vcores")
  val memoryStepMb: Long = site.get("yarn.scheduler.minimum-allocation-mb").toLong
}
