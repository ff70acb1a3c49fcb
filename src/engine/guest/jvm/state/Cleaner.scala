package sparring

import org.apache.hadoop.fs.FileSystem

/** Makes the lab as good as new. If any part throws, the host destroys the lab. */
object Cleaner {
  private var used = false

  def markUsed(): Unit = used = true

  /** `keep` has the digests of the HDFS files that the next run needs. Answers with those that need not be sent. */
  def reset(keep: Map[String, String]): Seq[String] = {
    if (used) {
      require(Processes.sweep(), "A process of the last run is still alive.")
      Contexts.cancelJobs()
      JvmState.endThreads()
      Contexts.reset()
      Gateway.restart()
      JvmState.restore()
      FileSystem.closeAll()
      LocalFiles.clearScratch()
    }
    if (used || Tables.hasInputs) Tables.reset()
    LocalFiles.reset()
    Habits.reset()
    used = false
    HdfsFiles.reset(keep)
  }
}
