package sparring.cluster

import java.io.{File, IOException}
import java.lang.ProcessBuilder.Redirect
import java.util.concurrent.{ConcurrentHashMap, LinkedBlockingQueue, Semaphore}

import sparring.Json.Fields
import sparring.Wire.Frame
import sparring.{Background, Places, Wire}

/** Processes whose stdin and stdout travel over the pipe. Their frames overtake requests, and have no answer. */
object Channels {
  private val channels = new ConcurrentHashMap[Int, Channel]()

  def receive(frame: Frame): Unit = {
    val id = frame.header.get("channel").asInt
    def channel = Option(channels.get(id))
    frame.header.text("action") match {
      case "open" => channels.computeIfAbsent(id, _ => new Channel(id)).start(frame.header.texts("command"))
      case "input" => channel.foreach(_.input.put(frame.body))
      case "allow" => channel.foreach(_.allowance.release(frame.header.get("bytes").asInt))
      case "close" => channel.foreach(_.close())
    }
  }

  private final class Channel(id: Int) {
    private val Plenty = 1 << 30

    /** An empty array ends the input. */
    val input = new LinkedBlockingQueue[Array[Byte]]()

    /** How many more bytes the host will take. A process that prints faster than it is read has to wait. */
    val allowance = new Semaphore(0)
    @volatile private var closed = false

    def start(command: Seq[String]): Unit = Background.start("channel") {
      try {
        val builder = new ProcessBuilder(command: _*).directory(new File(Places.Home))
        val process = builder.redirectError(Redirect.INHERIT).start()
        Background.start("channel input")(feed(process))
        pump(process)
      } finally {
        close()
        channels.remove(id)
        Wire.send(Map("type" -> "channel", "channel" -> id, "ended" -> true))
      }
    }

    def close(): Unit = synchronized {
      if (!closed) allowance.release(Plenty)
      closed = true
      input.put(Array.emptyByteArray)
    }

    private def feed(process: Process): Unit =
      try
        for (bytes <- Iterator.continually(input.take()).takeWhile(_.nonEmpty)) {
          process.getOutputStream.write(bytes)
          process.getOutputStream.flush()
        }
      catch { case _: IOException => input.clear() }
      finally process.destroy()

    private def pump(process: Process): Unit = {
      val buffer = new Array[Byte](1 << 14)
      val lengths = Iterator.continually(process.getInputStream.read(buffer)).takeWhile(_ >= 0)
      for (length <- lengths.takeWhile { length => allowance.acquire(length); !closed }) {
        Wire.send(Map("type" -> "channel", "channel" -> id, "ended" -> false), buffer.take(length))
      }
    }
  }
}
