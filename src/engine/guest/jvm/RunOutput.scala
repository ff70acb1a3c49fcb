package sparring

import java.io.{ByteArrayOutputStream, InputStream, OutputStream}

/** Sends what a run prints to the host, in batches, since a frame for each `println` would slow the run down. */
final class RunOutput extends AutoCloseable {
  private val BatchBytes = 1 << 15
  private val BatchMillis = 100

  private val batch = new ByteArrayOutputStream()
  private var batchStream = "stdout"
  @volatile private var open = true

  val streams: Streams = Streams(InputStream.nullInputStream, stream("stdout"), stream("stderr"))

  Background.start("output") {
    while (open) {
      Thread.sleep(BatchMillis)
      send()
    }
  }

  override def close(): Unit = synchronized {
    send()
    open = false
  }

  private def send(): Unit = synchronized {
    if (batch.size > 0) Wire.send(Map("type" -> "output", "stream" -> batchStream), batch.toByteArray)
    batch.reset()
  }

  private def add(name: String, bytes: Array[Byte], offset: Int, length: Int): Unit = synchronized {
    if (name != batchStream) send()
    batchStream = name
    for (start <- 0 until length by BatchBytes if open) {
      batch.write(bytes, offset + start, BatchBytes.min(length - start))
      if (batch.size >= BatchBytes) send()
    }
  }

  private def stream(name: String): OutputStream = new OutputStream {
    override def write(byte: Int): Unit = write(Array(byte.toByte), 0, 1)
    override def write(bytes: Array[Byte], offset: Int, length: Int): Unit = add(name, bytes, offset, length)
  }
}
