package sparring.habits

import org.apache.spark.sql.{DatasetHolder, Encoder, Row}
import scala.collection.{immutable, mutable}
import scala.language.implicitConversions
import sparring.{Contexts, Exit}

/** What Scala 2.11 had and 2.13 has not. Every script imports it. The exam ran 2.11, so nothing here needs a notice. */
object OldScala {
  type Pair[+A, +B] = (A, B)
  val Pair: Tuple2.type = Tuple2

  def exit(code: Int): Nothing = throw Exit(code)
  def exit(): Nothing = exit(0)
  def readLine(prompt: String = ""): String = scala.io.StdIn.readLine("%s", prompt)

  /** `Seq` once took in the mutable ones too, such as a `ListBuffer` given to `sc.parallelize`. */
  implicit def anySeqAsSeq[A](items: collection.Seq[A]): Seq[A] = items.toSeq

  implicit def bufferAsDataset[A: Encoder](items: mutable.Seq[A]): DatasetHolder[A] =
    Contexts.session().implicits.localSeqToDatasetHolder(items.toSeq)

  implicit def doubleAsOrdering(name: Ordering.Double.type): Ordering[Double] = Ordering.Double.TotalOrdering
  implicit def floatAsOrdering(name: Ordering.Float.type): Ordering[Float] = Ordering.Float.TotalOrdering

  implicit class OldArray[A](array: Array[A]) {
    def deep: IndexedSeq[Any] = new immutable.AbstractSeq[Any] with IndexedSeq[Any] {
      def length: Int = array.length
      def apply(index: Int): Any = array(index) match {
        case inner: Array[_] => new OldArray(inner).deep
        case item => item
      }
      override def className = "Array"
    }
  }

  implicit class OldDouble(start: Double) {
    def to(end: Double): OldDoubleRange = new OldDoubleRange(Range.BigDecimal.inclusive(start, end, _))
    def until(end: Double): OldDoubleRange = new OldDoubleRange(Range.BigDecimal(start, end, _))
  }

  final class OldDoubleRange(withStep: BigDecimal => Seq[BigDecimal]) {
    def by(step: Double): IndexedSeq[Double] = withStep(step).map(_.toDouble).toVector
  }

  // `scala/Respellings.scala` says when each of the rest is used.

  implicit class OldString(text: String) {
    def linesFormerly: Iterator[String] = text.linesIterator
  }

  implicit class OldMap[K, V](map: collection.Map[K, V]) {
    def mapValuesFormerly[W](change: V => W): Map[K, W] = new InOrder(map.view.mapValues(change).toVector)
    def filterKeysFormerly(keep: K => Boolean): Map[K, V] = new InOrder(map.view.filterKeys(keep).toVector)
  }

  /** A real map, where 2.13 gives a view that prints as "not computed". */
  private final class InOrder[K, +V](entries: Vector[(K, V)]) extends immutable.AbstractMap[K, V] with Serializable {
    private val index = entries.toMap
    def get(key: K): Option[V] = index.get(key)
    def iterator: Iterator[(K, V)] = entries.iterator
    def removed(key: K): Map[K, V] = index.removed(key)
    def updated[W >: V](key: K, value: W): Map[K, W] = index.updated(key, value)
  }

  /** A row holds an array as a mutable sequence, which is no longer a `Seq`. */
  implicit class OldRow(row: Row) {
    def getAsFormerly[T](index: Int): T = frozen(row.get(index)).asInstanceOf[T]
    def getAsFormerly[T](name: String): T = getAsFormerly[T](row.fieldIndex(name))

    private def frozen(value: Any): Any = value match {
      case items: mutable.Seq[_] => items.iterator.map(frozen).to(immutable.ArraySeq.untagged)
      case other => other
    }
  }
}
