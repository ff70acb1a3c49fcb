package sparring

import java.io.File
import java.lang.ProcessBuilder.Redirect
import java.nio.file.Files

/** The Python process that has imported PySpark, and forks into each driver and worker. */
object Zygote {
  private val socket = Places.Lab.resolve("zygote.sock")
  @volatile private var process = Option.empty[Process]

  /** Does nothing if it is running. It listens before it imports, so a launcher need not wait long to connect. */
  def start(): Unit = synchronized {
    if (!process.exists(_.isAlive) || (process.nonEmpty && !listening)) {
      process.foreach(_.destroyForcibly())
      Files.deleteIfExists(socket)
      val builder = new ProcessBuilder(Places.Python, "-m", "sparring.zygote").directory(new File("/"))
      process = Some(builder.redirectOutput(Redirect.DISCARD).redirectError(Redirect.INHERIT).start())
    }
  }

  def is(other: ProcessHandle): Boolean = process.exists(_.pid == other.pid)

  private def listening: Boolean = (1 to 1000).exists { _ =>
    Files.exists(socket) || { Thread.sleep(5); false }
  }
}
