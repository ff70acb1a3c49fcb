package sparring

import java.io.{BufferedInputStream, InputStream, OutputStream}

import org.apache.spark.SparkConf
import org.apache.spark.io.CompressionCodec

/**
 * Compressing each of a shuffle's 200 small blocks costs more than it saves. With no codec at all, though, nothing
 * buffers a block, and an RDD's objects are read from the disk a few bytes at a time.
 */
class BufferingCodec(conf: SparkConf) extends CompressionCodec {
  override def compressedOutputStream(bytes: OutputStream): OutputStream = bytes
  override def compressedInputStream(bytes: InputStream): InputStream = new BufferedInputStream(bytes)
}
