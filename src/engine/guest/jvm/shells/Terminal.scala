package sparring.shells

import java.io.{FileOutputStream, InputStream, PrintStream}
import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.{Files, StandardOpenOption}

import sparring.Streams
import sparring.cluster.Typed
import sparring.habits.Caller

import scala.annotation.tailrec

/** What was typed at one prompt. */
sealed trait Input

object Input {

  /** A bracketed paste is one of these, however many lines it has. `hasMore`: further input is already waiting. */
  final case class Line(text: String, hasMore: Boolean) extends Input
  case object CtrlC extends Input
  case object CtrlD extends Input
}

/** The terminal that a command was typed at. `prompts/remote.py` edits its lines, and has the frames. */
final class Terminal(caller: Caller, shell: String) extends AutoCloseable {

  /** Straight to the caller's own descriptors: a socket would be closed by the interrupt that Ctrl-C brings. */
  val out: PrintStream = open(1)
  val err: PrintStream = open(2)
  val streams: Streams = Streams(InputStream.nullInputStream, out, err)

  caller.onHangUp = () => ()

  /** Throws once the caller has gone. */
  def read(prompt: String, completions: String => Seq[String]): Input = {
    caller.send('p', s"$shell\n$prompt".getBytes(UTF_8))
    awaitLine(completions)
  }

  /** Nothing is echoed, and nothing kept. */
  def readSecret(prompt: String): Input = {
    caller.send('s', s"$shell\n$prompt".getBytes(UTF_8))
    awaitLine(_ => Nil)
  }

  /** While nothing is being read, all that a caller sends is Ctrl-C or its end. */
  def isInterrupted: Boolean = caller.hasFrames

  /** Until Ctrl-C. */
  def printLines(lines: Seq[String]): Unit =
    lines.grouped(100).takeWhile(_ => !isInterrupted).foreach(some => out.println(some.mkString("\n")))

  /** For the history that a check or an exam's review shows. */
  def record(text: String): Unit = if (!text.isBlank) {
    val entry = s"$shell\t${text.stripTrailing.replace("\u0000", "")}\u0000".getBytes(UTF_8)
    scala.util.Try(Files.write(Typed.Log, entry, StandardOpenOption.APPEND))
  }

  override def close(): Unit = Seq(out, err).foreach(_.close())

  @tailrec private def awaitLine(completions: String => Seq[String]): Input = {
    val (kind, bytes) = caller.nextFrame()
    val text = new String(bytes, UTF_8)
    kind match {
      case 'l' | 'm' => Input.Line(text, hasMore = kind == 'm')
      case 'c' => Input.CtrlC
      case 'd' => Input.CtrlD
      case other =>
        if (other == 't') caller.send('t', completions(text).mkString("\n").getBytes(UTF_8))
        awaitLine(completions)
    }
  }

  private def open(descriptor: Int) =
    new PrintStream(new FileOutputStream(s"/proc/${caller.process}/fd/$descriptor", true), true, UTF_8)
}
