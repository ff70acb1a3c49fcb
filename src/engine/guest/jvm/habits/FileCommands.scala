package sparring.habits

import java.io.{ByteArrayOutputStream, PrintWriter, StringWriter}
import java.net.{InetAddress, URI}
import java.nio.charset.StandardCharsets.UTF_8
import java.security.PrivilegedExceptionAction
import org.apache.commons.io.output.TeeOutputStream
import org.apache.hadoop.conf.Configuration
import org.apache.hadoop.fs.{FileSystem, FsShell, Path}
import org.apache.hadoop.hdfs.DistributedFileSystem
import org.apache.hadoop.hdfs.server.namenode.NamenodeFsck
import org.apache.hadoop.security.UserGroupInformation
import org.apache.hadoop.util.{ToolRunner, VersionInfo}
import scala.jdk.CollectionConverters._
import sparring.{Hdfs, Stdio}

/** `hdfs` and `hadoop`: Hadoop's own FsShell and fsck, run in this JVM. */
object FileCommands {
  private val TrashMinutes = 360

  /** Not for `-rm`, with which scripts clear what may not be there. */
  private val NoSuchFile = "(?m)^(?!rm)\\w+: `([^']+)': No such file".r

  def run(caller: Caller): Int = caller.args.map(_.replaceFirst("^hdfs://[^/]+", Hdfs.Address)) match {
    case ("dfs" | "fs") :: args => fsShell(caller, args)
    case "fsck" :: args => fsck(caller, args)
    case "jar" :: jar :: args if jar.contains("avro-tools") => AvroTools.run(caller, args, viaHadoop = true)
    case "jar" :: jar :: args if jar.contains("parquet-tools") => ParquetTools.run(caller, args, viaHadoop = true)
    case List("getconf", "-confKey", key) =>
      val value = Option(Hdfs.conf.get(key)).getOrElse(throw new CommandError(s"Configuration $key is missing."))
      caller.out.println(value)
      0
    case List("version") =>
      caller.out.println(s"Hadoop ${VersionInfo.getVersion}")
      0
    case _ =>
      throw new CommandError("The lab offers hdfs dfs, hadoop fs, fsck, getconf -confKey, version, " +
        "and jar for avro-tools and parquet-tools.")
  }

  /** Hadoop keeps a set of file systems for each login. A new one gets its own working directory and -D settings. */
  private def fsShell(caller: Caller, args: List[String]): Int = {
    val conf = Hdfs.conf
    conf.setInt("fs.trash.interval", TrashMinutes)
    val login = UserGroupInformation.createRemoteUser(UserGroupInformation.getLoginUser.getUserName)
    val errors = new ByteArrayOutputStream
    val streams = caller.streams.copy(err = new TeeOutputStream(caller.err, errors))
    val command: PrivilegedExceptionAction[Int] = () => {
      FileSystem.getLocal(conf).setWorkingDirectory(new Path(caller.file(".").toPath.normalize.toUri))
      Stdio.using(streams)(ToolRunner.run(conf, new FsShell, args.toArray))
    }
    val exitCode =
      try login.doAs(command)
      finally FileSystem.closeAllForUGI(login)
    for (missing <- NoSuchFile.findFirstMatchIn(errors.toString(UTF_8))) {
      OtherDisk.hintAbout(missing.group(1), caller.cwd).foreach(caller.notice)
    }
    exitCode
  }

  /** The usual client asks the NameNode's web server, which the lab does not start. */
  private def fsck(caller: Caller, args: List[String]): Int = {
    val (flags, paths) = args.partition(_.startsWith("-"))
    val path = Hdfs.fs.makeQualified(new Path(paths.headOption.getOrElse("/")))
    if (!Hdfs.fs.exists(path)) throw new CommandError(s"Path '${path.toUri.getPath}' does not exist")
    val query = flags.map(_.drop(1) -> Array("1")).toMap + ("path" -> Array(path.toUri.getPath))
    val nodes = Hdfs.nameNode.getNamesystem.getBlockManager.getDatanodeManager
    val report = new StringWriter
    val out = new PrintWriter(report)
    val constructor = classOf[NamenodeFsck].getDeclaredConstructors.head
    constructor.setAccessible(true)
    val check = constructor.newInstance(
      Hdfs.conf, Hdfs.nameNode, nodes.getNetworkTopology, query.asJava, out, Int.box(1), InetAddress.getLoopbackAddress)
    check.asInstanceOf[NamenodeFsck].fsck()
    caller.out.println(report)
    0
  }
}

/** Answers to whatever address it was asked for, and talks to the one NameNode there is. */
class AnyHostHdfs extends DistributedFileSystem {
  private var address = URI.create(Hdfs.Address)

  override def initialize(uri: URI, conf: Configuration): Unit = {
    super.initialize(URI.create(Hdfs.Address), conf)
    if (uri.getAuthority != null) address = URI.create(s"hdfs://${uri.getRawAuthority}")
  }

  override def getUri: URI = address

  override protected def canonicalizeUri(uri: URI): URI = URI.create(Hdfs.Address)

  override protected def checkPath(path: Path): Unit = if (path.toUri.getScheme != "hdfs") super.checkPath(path)
}
