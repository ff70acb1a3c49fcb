package sparring

import java.io._
import java.nio.charset.StandardCharsets.UTF_8

final case class Streams(in: InputStream, out: OutputStream, err: OutputStream)

/** Routes `System.in`, `System.out` and `System.err` to whichever program or command is using them. */
object Stdio {

  /** The JVM's own stderr, which the host keeps for reporting a fault. */
  val diagnostics: PrintStream = System.err

  private val idle = Streams(InputStream.nullInputStream, diagnostics, diagnostics)
  private val ofThread = new ThreadLocal[Streams]
  @volatile private var ofPrograms = List.empty[Streams]

  def current: Streams =
    Option(ofThread.get).orElse(Application.current.map(_.streams)).orElse(ofPrograms.headOption).getOrElse(idle)

  /** For this thread alone. */
  def using[T](streams: Streams)(work: => T): T = {
    val before = ofThread.get
    ofThread.set(streams)
    try work
    finally ofThread.set(before)
  }

  /** Also for threads that have no streams of their own, such as Spark's tasks. */
  def sharing[T](streams: Streams)(work: => T): T = {
    synchronized { ofPrograms ::= streams }
    try using(streams)(work)
    finally synchronized { ofPrograms = ofPrograms.diff(Seq(streams)) }
  }

  private val in = new InputStream {
    override def read(): Int = current.in.read()
    override def read(bytes: Array[Byte], offset: Int, length: Int): Int = current.in.read(bytes, offset, length)
  }
  private val out = printer(_.out)
  private val err = printer(_.err)

  def install(): Unit = {
    System.setIn(in)
    System.setOut(out)
    System.setErr(err)
  }

  private def printer(pick: Streams => OutputStream): PrintStream = {
    val routed = new OutputStream {
      override def write(byte: Int): Unit = pick(current).write(byte)
      override def write(bytes: Array[Byte], offset: Int, length: Int): Unit =
        pick(current).write(bytes, offset, length)
      override def flush(): Unit = pick(current).flush()
    }
    new PrintStream(routed, true, UTF_8) {
      // Every later run prints through this stream too.
      override def close(): Unit = flush()

      // PrintStream's own lock is shared by all threads: one command blocked on a full pipe would stall its reader.
      override def write(bytes: Array[Byte], offset: Int, length: Int): Unit =
        try routed.write(bytes, offset, length)
        catch { case _: IOException => setError() }

      override def println(value: AnyRef): Unit = println(String.valueOf(value))
      override def println(text: String): Unit = print(s"$text\n")
      override def print(value: AnyRef): Unit = print(String.valueOf(value))

      override def print(text: String): Unit = {
        val bytes = String.valueOf(text).getBytes(UTF_8)
        write(bytes, 0, bytes.length)
      }

      override def checkError(): Boolean =
        try super.checkError()
        finally clearError()
    }
  }
}
