package sparring.habits

import java.net.{StandardProtocolFamily, UnixDomainSocketAddress}
import java.nio.channels.{ServerSocketChannel, SocketChannel}
import java.nio.file.Files
import java.util.concurrent.ConcurrentHashMap
import scala.util.Using
import scala.util.control.NonFatal
import sparring.{Background, Places}

/** Serves the commands in `bin/`, each on a thread of its own. */
object Commands {
  private val Socket = Places.Lab.resolve("commands.sock")
  private val serving = ConcurrentHashMap.newKeySet[Thread]()
  private var server: Option[ServerSocketChannel] = None

  private val table = Map[String, Caller => Int](
    "hdfs" -> FileCommands.run,
    "hadoop" -> FileCommands.run,
    "spark-submit" -> Launchers.submit,
    "pyspark" -> Launchers.pyspark,
    "spark-shell" -> Launchers.sparkShell,
    "spark-sql" -> Launchers.sql,
    "hive" -> Launchers.sql,
    "join" -> sparring.shells.Shells.join,
    "mysql" -> MysqlClient.run,
    "avro-tools" -> (caller => AvroTools.run(caller, caller.args, viaHadoop = false)),
    "parquet-tools" -> (caller => ParquetTools.run(caller, caller.args, viaHadoop = false)),
    "man" -> Editors.manual,
    "beeline" -> notOffered("There is no HiveServer2 for Beeline to reach. Use hive -e or spark-sql -e."),
    "yarn" -> sparring.yarn.YarnCommand.run,
    "sqoop" -> notOffered("""Sqoop is not offered: it left the exam. Read the table with spark.read.format("jdbc")."""),
    "flume-ng" -> notOffered("Flume is not offered: it left the exam. Copy files in with hdfs dfs -put.")
  ) ++ Editors.Names.map(_ -> Editors.edit _)

  private def notOffered(message: String)(caller: Caller): Int = throw new CommandError(message)

  /** Listens anew for each run, since the last one could have removed the socket. */
  def restart(): Unit = synchronized {
    server.foreach(_.close())
    serving.forEach(_.interrupt())
    Files.deleteIfExists(Socket)
    val listener = ServerSocketChannel.open(StandardProtocolFamily.UNIX).bind(UnixDomainSocketAddress.of(Socket))
    server = Some(listener)
    Background.start("commands") {
      for (channel <- Iterator.continually(listener.accept())) Background.start("command")(serve(channel))
    }
  }

  private def serve(channel: SocketChannel): Unit = Using.resource(channel) { _ =>
    serving.add(Thread.currentThread)
    try {
      val caller = new Caller(channel)
      caller.exit(answer(caller))
    } finally serving.remove(Thread.currentThread)
  }

  private def answer(caller: Caller): Int =
    try table(caller.command.replace("spark2", "spark"))(caller)
    catch {
      case NonFatal(error) =>
        caller.notice(s"${caller.command}: ${if (error.isInstanceOf[CommandError]) error.getMessage else error}")
        1
    }
}
