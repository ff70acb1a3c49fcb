package sparring.habits

import java.io._
import java.nio.ByteBuffer
import java.nio.channels.{Channels, SocketChannel}
import java.nio.charset.StandardCharsets.UTF_8
import sparring.{Notices, Streams}

/** The process that typed a command: `bin/lab_command.py`, which describes the frames. */
class Caller(channel: SocketChannel) {
  private val frames = new DataInputStream(Channels.newInputStream(channel))
  private val thread = Thread.currentThread
  private val words = receiveWords()

  val cwd: String = words(0)
  val command: String = words(1)
  val args: List[String] = words.drop(2)
  val env: Map[String, String] = receiveWords().map(_.split("=", 2)).collect { case Array(k, v) => k -> v }.toMap

  private val input = new SequenceInputStream(new java.util.Enumeration[InputStream] {
    private var ended = false
    private var opened = false
    def hasMoreElements: Boolean = !ended
    def nextElement: InputStream = {
      // The first part is fetched on construction, so it is left empty: no input is taken until some is read.
      val bytes =
        if (opened) { send('i', Array.empty); receive() }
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
    val place = HomeScripts.lineOf(command, args)
    Notices.add(place.map(_.file), place.map(_.line), message)
  }

  def exit(code: Int): Unit = send('x', Array(code.toByte))

  private def output(kind: Char) = new PrintStream(new OutputStream {
      def write(byte: Int): Unit = send(kind, Array(byte.toByte))
      override def write(bytes: Array[Byte], from: Int, length: Int): Unit =
        send(kind, bytes.slice(from, from + length))
    }, true, UTF_8)

  /** A caller that was killed stops its command. */
  private def send(kind: Char, payload: Array[Byte]): Unit = synchronized {
    val frame = ByteBuffer.allocate(5 + payload.length).put(kind.toByte).putInt(payload.length).put(payload).flip()
    try while (frame.hasRemaining) channel.write(frame)
    catch { case _: IOException => thread.interrupt() }
  }

  private def receive(): Array[Byte] = {
    frames.readByte()
    frames.readNBytes(frames.readInt())
  }

  private def receiveWords(): List[String] = new String(receive(), UTF_8).split("\u0000", -1).toList
}

/** A mistake in how a command was typed. */
class CommandError(message: String) extends Exception(message)
