package sparring.cluster

import java.io.{IOException, RandomAccessFile}
import java.nio.charset.StandardCharsets.UTF_8
import java.nio.file.{Files, Path}

import sparring.Places

import scala.util.Using

/** What was entered at the prompts. Each shell appends its name, a tab, the text and a NUL to one file. */
object Typed {
  val Log: Path = Places.Lab.resolve("typed")
  private val MostBytes = 1 << 20
  private var taken = 0L

  def takeNew(): Seq[Map[String, String]] =
    newText().split('\u0000').toSeq.collect { case s"$shell\t$text" => Map("shell" -> shell, "text" -> text) }

  private def newText(): String =
    try
      if (!Files.isRegularFile(Log)) ""
      else
        Using.resource(new RandomAccessFile(Log.toFile, "r")) { file =>
          val end = file.length
          val start = (if (taken > end) 0L else taken).max(end - MostBytes)
          val bytes = new Array[Byte]((end - start).toInt)
          file.seek(start)
          file.readFully(bytes)
          val whole = bytes.lastIndexOf(0) + 1
          taken = start + whole
          new String(bytes, 0, whole, UTF_8)
        }
    catch { case _: IOException => "" }
}
