package sparring.habits

import java.io.{InputStream, OutputStream}
import org.apache.avro.InvalidAvroMagicException
import org.apache.avro.file.{CodecFactory, DataFileStream, DataFileWriter}
import org.apache.avro.generic.{GenericDatumReader, GenericDatumWriter}
import org.apache.avro.io.EncoderFactory
import scala.jdk.CollectionConverters._
import scala.util.Using

/** The parts of `avro-tools` that look into a file. */
object AvroTools {
  private type Records = DataFileStream[AnyRef]

  private val Usage = "The lab offers getschema, getmeta [--key KEY], tojson [--pretty] [--head[=N]], count, " +
    "and cat [--offset N] [--limit N] IN OUT."
  private val HeadRecords = 10

  private val subcommands = Map[String, ToolCall => Unit](
    "getschema" -> schema, "getmeta" -> meta, "tojson" -> toJson, "count" -> count, "cat" -> cat)

  def run(caller: Caller, args: List[String], viaHadoop: Boolean): Int = {
    val subcommand = args.headOption.flatMap(subcommands.get).getOrElse(throw new CommandError(Usage))
    // --head may stand with or without a number.
    val numbered = args.sliding(2).exists(pair => pair.head == "--head" && pair.last.toIntOption.nonEmpty)
    val valued = Set("--key", "--offset", "--limit") ++ Option.when(numbered)("--head")
    subcommand(new ToolCall(caller, args.tail, valued, viaHadoop))
    0
  }

  private def schema(call: ToolCall): Unit = first(call)(file => call.caller.out.println(file.getSchema.toString(true)))

  private def meta(call: ToolCall): Unit = first(call) { file =>
    val lines = call.text("--key") match {
      case Some(key) => Option(file.getMetaString(key)).toSeq
      case None => file.getMetaKeys.asScala.map(key => s"$key\t${file.getMetaString(key)}")
    }
    lines.foreach(call.caller.out.println)
  }

  private def count(call: ToolCall): Unit =
    call.caller.out.println(reading(call, call.paths)(_.map(_.iterator.asScala.size.toLong).sum))

  private def toJson(call: ToolCall): Unit = reading(call, call.paths) { files =>
    val limit = if (call.has("--head")) call.number("--head").getOrElse(HeadRecords) else Int.MaxValue
    val records = files.flatMap(file => file.iterator.asScala.map(file.getSchema -> _))
    call.caller.printLines(records.take(limit).map { case (schema, record) =>
      val json = new java.io.ByteArrayOutputStream
      val encoder = EncoderFactory.get.jsonEncoder(schema, json, call.has("--pretty"))
      new GenericDatumWriter[AnyRef](schema).write(record, encoder)
      encoder.flush()
      json.toString("UTF-8")
    })
  }

  /** Writes Avro, not text, to its last argument. */
  private def cat(call: ToolCall): Unit = {
    if (call.paths.size < 2) throw new CommandError("cat writes an Avro file: name one, or -. To read, use tojson.")
    reading(call, call.paths.init) { opened =>
      val files = opened.toSeq
      val records = files.iterator.flatMap(_.iterator.asScala).drop(call.number("--offset").getOrElse(0))
      Using.resource(new DataFileWriter(new GenericDatumWriter[AnyRef])) { writer =>
        writer.setCodec(CodecFactory.fromString(Option(files.head.getMetaString("avro.codec")).getOrElse("null")))
        writer.create(files.head.getSchema, output(call, call.paths.last))
        records.take(call.number("--limit").getOrElse(Int.MaxValue)).foreach(writer.append)
      }
    }
  }

  private def output(call: ToolCall, typed: String): OutputStream =
    if (typed == "-") call.caller.out else call.diskOf(call.pathOf(typed)).create(call.pathOf(typed))

  private def first(call: ToolCall)(use: Records => Unit): Unit = reading(call, call.paths)(files => use(files.next()))

  private def reading[T](call: ToolCall, paths: Seq[String])(use: Iterator[Records] => T): T = Using.Manager { own =>
    def open(name: String, bytes: InputStream) =
      try new DataFileStream(own(bytes), new GenericDatumReader[AnyRef])
      catch {
        case failure: java.io.IOException
            if failure.isInstanceOf[InvalidAvroMagicException] || failure.getCause.isInstanceOf[java.io.EOFException] =>
          throw new CommandError(s"$name is not an Avro data file.")
      }
    use(paths.iterator.flatMap {
      case "-" => Iterator(open("The input", call.caller.streams.in))
      case typed =>
        call.files(typed).iterator.map(_.getPath).map(path => open(path.toUri.getPath, call.diskOf(path).open(path)))
    })
  }.get
}
