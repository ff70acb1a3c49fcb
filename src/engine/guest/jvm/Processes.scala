package sparring

import java.io.{File, IOException, InputStream, OutputStream}
import java.nio.file.{Files, Path}

import scala.jdk.CollectionConverters._

object Processes {

  /** Runs a command as `program`, to its end, and gives its exit code. */
  def run(command: Seq[String], program: Program, streams: Streams): Int = {
    val builder = new ProcessBuilder(command: _*).directory(new File(program.cwd))
    builder.environment.putAll(program.env.asJava)
    val process = builder.start()
    Background.start("stdin") {
      try copy(streams.in, process.getOutputStream)
      finally process.getOutputStream.close()
    }
    val pumps = Seq(new Pump(process.getInputStream, streams.out), new Pump(process.getErrorStream, streams.err))
    val exitCode =
      try process.waitFor()
      finally if (Application.current.nonEmpty) kill(process) // No sweep follows a Ctrl-C.
    pumps.foreach(_.drain())
    exitCode
  }

  private def kill(process: Process): Unit = if (process.isAlive) {
    (process.toHandle +: process.descendants.toList.asScala).foreach(_.destroyForcibly())
  }

  def withScratchFile[T](content: Array[Byte])(use: Path => T): T = {
    val file = Files.write(Files.createTempFile(Files.createDirectories(Places.Scratch), "program", ""), content)
    try use(file)
    finally Files.deleteIfExists(file)
  }

  /** Kills whatever the learner's code left running, and says whether that worked. */
  def sweep(): Boolean = {
    val own = Iterator.iterate(ProcessHandle.current)(_.parent.orElse(null)).takeWhile(_ != null).map(_.pid).toSet
    def strays = ProcessHandle.allProcesses.iterator.asScala.filterNot(p => own(p.pid) || isHarmless(p)).toSeq

    (1 to 200).exists { _ =>
      val found = strays
      found.foreach(_.destroyForcibly())
      if (found.nonEmpty) Thread.sleep(3)
      found.isEmpty
    }
  }

  /** A zombie is dead already. A zygote that was stopped would hang every later run, and is started again if killed. */
  private def isHarmless(process: ProcessHandle): Boolean =
    try {
      val stat = new String(Files.readAllBytes(Path.of(s"/proc/${process.pid}/stat")))
      val state = stat.drop(stat.lastIndexOf(')') + 2).take(1)
      state == "Z" || (Zygote.is(process) && state != "T")
    } catch { case _: IOException => true }

  private def copy(from: InputStream, to: OutputStream, onBusy: Boolean => Unit = _ => ()): Unit = {
    val buffer = new Array[Byte](1 << 15)
    Iterator.continually(from.read(buffer)).takeWhile(_ >= 0).foreach { length =>
      onBusy(true)
      try {
        to.write(buffer, 0, length)
        to.flush()
      } finally onBusy(false)
    }
  }

  private final class Pump(from: InputStream, to: OutputStream) {
    @volatile private var busy = false
    @volatile private var changes = 0L
    private val thread = Background.start("pump") {
      try copy(from, to, now => { busy = now; changes += 1 })
      finally from.close()
    }.thread

    /** A background process can hold the pipe open for ever, so silence also ends the wait. */
    def drain(): Unit = {
      var seen = -1L
      while (thread.isAlive && (busy || seen != changes)) {
        seen = changes
        thread.join(500)
      }
    }
  }
}
