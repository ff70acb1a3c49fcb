package sparring.habits

import java.io._
import java.nio.ByteBuffer
import java.nio.channels.{Channels, SocketChannel}
import java.nio.charset.StandardCharsets.UTF_8
import java.util.concurrent.LinkedBlockingQueue
import sparring.{Application, Background, Notices, Streams}

/** The process that typed a command: `bin/lab_command.py`, which describes the frames. */
class Caller(channel: SocketChannel) {
  private val frames = new DataInputStream(Channels.newInputStream(channel))
  private val thread = Thread.currentThread
  private val words = receiveWords()

  val cwd: String = words(0)
  val command: String = words(1)
  val args: List[String] = words.drop(2)
  val env: Map[String, String] = receiveWords().map(_.split("=", 2)).collect { case Array(k, v) => k -> v }.toMap

  private val List(processId, terminals) = receiveWords(): @unchecked
  val process: Long = processId.toLong
  val readsTerminal: Boolean = Application.isLive && terminals.contains('0')
  val writesTerminal: Boolean = terminals.contains('1')

  /** What is done when the caller goes before its command has ended, as after Ctrl-C. Only in a live cluster. */
  @volatile var onHangUp: () => Unit = () => thread.interrupt()

  private val inbox = Option.when(Application.isLive)(new LinkedBlockingQueue[Option[(Char, Array[Byte])]])
  for (queue <- inbox) Background.start("caller") {
    try while (true) queue.put(Some(readFrame()))
    finally {
      queue.put(None)
      if (channel.isOpen) onHangUp()
    }
  }

  private val input = new SequenceInputStream(new java.util.Enumeration[InputStream] {
    private var ended = false
    private var opened = false
    def hasMoreElements: Boolean = !ended
    def nextElement: InputStream = {
      // The first part is fetched on construction, so it is left empty: no input is taken until some is read.
      val bytes =
        if (opened) { send('i', Array.empty); nextFrame()._2 }
        else Array.empty[Byte]
      ended = opened && bytes.isEmpty
      opened = true
      new ByteArrayInputStream(bytes)
    }
  })

  val out: PrintStream = output('o')
  val err: PrintStream = output('e')
  val streams: Streams = Streams(input, out, err)

  def readInput(): String = new String(input.readAllBytes(), UTF_8)

  def file(path: String): File = new File(cwd).toPath.resolve(path.stripPrefix("file://")).toFile

  /** Many lines in few frames. */
  def printLines(lines: Iterator[String]): Unit = lines.grouped(500).foreach(some => out.println(some.mkString("\n")))

  /** A script goes on after a command, so the report repeats what the command said. */
  def notice(message: String): Unit = {
    err.println(message)
    if (!Application.isLive) {
      val place = HomeScripts.lineOf(command, args)
      Notices.add(place.map(_.file), place.map(_.line), message)
    }
  }

  def exit(code: Int): Unit = send('x', Array(code.toByte))

  private def output(kind: Char) = new PrintStream(new OutputStream {
      def write(byte: Int): Unit = send(kind, Array(byte.toByte))
      override def write(bytes: Array[Byte], from: Int, length: Int): Unit =
        send(kind, bytes.slice(from, from + length))
    }, true, UTF_8)

  /** A caller that was killed stops its command. */
  def send(kind: Char, payload: Array[Byte]): Unit = synchronized {
    val frame = ByteBuffer.allocate(5 + payload.length).put(kind.toByte).putInt(payload.length).put(payload).flip()
    try while (frame.hasRemaining) channel.write(frame)
    catch { case _: IOException => if (inbox.isEmpty) thread.interrupt() }
  }

  /** Its kind and its bytes. Throws once the caller has gone. */
  def nextFrame(): (Char, Array[Byte]) = inbox.fold(readFrame()) { queue =>
    queue.take().getOrElse {
      queue.put(None)
      throw new EOFException
    }
  }

  def hasFrames: Boolean = inbox.exists(!_.isEmpty)

  private def readFrame(): (Char, Array[Byte]) = frames.readByte().toChar -> frames.readNBytes(frames.readInt())

  private def receiveWords(): List[String] = new String(readFrame()._2, UTF_8).split("\u0000", -1).toList
}

/** A mistake in how a command was typed. */
class CommandError(message: String) extends Exception(message)
