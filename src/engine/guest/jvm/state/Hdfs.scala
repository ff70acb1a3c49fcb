package sparring

import java.net.URI

import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.hdfs.server.datanode.DataNode
import org.apache.hadoop.hdfs.server.namenode.{EditLogFileOutputStream, NameNode}
import org.apache.hadoop.hdfs.{DistributedFileSystem, HdfsConfiguration}
import org.apache.hadoop.metrics2.lib.DefaultMetricsSystem

/** A real NameNode and DataNode. */
object Hdfs {
  val Address = "hdfs://localhost:8020"

  /** As a client sees it. A new one each time, so that nobody's changes outlive them. */
  def conf: Configuration = new HdfsConfiguration()

  private lazy val started = Background.start("boot hdfs")(startNodes())

  def start(): Unit = started

  def nameNode: NameNode = started.result()._1

  /** The lab's own client. It is not in Hadoop's cache, where learners' code could close it. */
  def fs: DistributedFileSystem = started.result()._2

  private def serverConf: Configuration = {
    val conf = new HdfsConfiguration()
    conf.addResource("hdfs-servers.xml")
    conf
  }

  private def startNodes(): (NameNode, DistributedFileSystem) = {
    // Nothing here needs to survive a power cut.
    EditLogFileOutputStream.setShouldSkipFsyncForTesting(true)
    DefaultMetricsSystem.setMiniClusterMode(true)
    NameNode.format(serverConf)
    val nameNode = NameNode.createNameNode(Array.empty, serverConf)
    val dataNode = DataNode.createDataNode(Array.empty, serverConf)
    val fs = new DistributedFileSystem()
    fs.initialize(URI.create(Address), conf)

    val nodes = nameNode.getNamesystem.getBlockManager.getDatanodeManager
    def hasRoom = Option(nodes.getDatanode(dataNode.getDatanodeUuid)).exists(_.getRemaining > 0)
    while (!dataNode.isDatanodeFullyStarted || !hasRoom) Thread.sleep(5)
    (nameNode, fs)
  }
}
