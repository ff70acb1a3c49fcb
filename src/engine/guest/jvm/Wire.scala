package sparring

import java.io._

import com.fasterxml.jackson.databind.{JsonNode, ObjectMapper}
import com.fasterxml.jackson.module.scala.DefaultScalaModule

import scala.jdk.CollectionConverters._

object Json {
  private val mapper = new ObjectMapper().registerModule(DefaultScalaModule)

  def read(bytes: Array[Byte]): JsonNode = mapper.readTree(bytes)
  def write(value: Any): Array[Byte] = mapper.writeValueAsBytes(value)

  implicit class Fields(private val node: JsonNode) extends AnyVal {
    def text(name: String): String = node.get(name).asText
    def list(name: String): Seq[JsonNode] = node.get(name).elements.asScala.toSeq
    def texts(name: String): Seq[String] = list(name).map(_.asText)
    def maybe(name: String): Option[JsonNode] = Option(node.get(name)).filterNot(_.isNull)
  }
}

/**
 * The pipe to the host. A frame is two lengths, a JSON header and a body of bytes.
 * It runs on descriptors 3 and 4, which no child process inherits.
 */
object Wire {
  final case class Frame(header: JsonNode, body: Array[Byte])

  private val in = new DataInputStream(new BufferedInputStream(new FileInputStream(descriptor(3)), 1 << 16))
  private val out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(descriptor(4)), 1 << 16))

  /** None once the host has gone. */
  def receive(): Option[Frame] =
    try {
      val header = new Array[Byte](in.readInt())
      val body = new Array[Byte](in.readInt())
      in.readFully(header)
      in.readFully(body)
      Some(Frame(Json.read(header), body))
    } catch { case _: IOException => None }

  def send(header: Map[String, Any], body: Array[Byte] = Array.emptyByteArray): Unit = {
    val json = Json.write(header)
    out.synchronized {
      out.writeInt(json.length)
      out.writeInt(body.length)
      out.write(json)
      out.write(body)
      out.flush()
    }
  }

  private def descriptor(number: Int): FileDescriptor = {
    val constructor = classOf[FileDescriptor].getDeclaredConstructor(classOf[Int])
    constructor.setAccessible(true)
    constructor.newInstance(Int.box(number))
  }
}
