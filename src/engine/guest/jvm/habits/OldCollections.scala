// The classes of Scala 2.11's collections that learners import by name.

package scala.collection {
  import java.{lang => jl, util => ju}
  import scala.jdk.CollectionConverters._
  import scala.language.implicitConversions

  /** For a parameter of type `Seq`, which a buffer no longer is. Being inherited, it yields to the others. */
  trait JavaListAsSeq {
    implicit def asScalaSeq[A](items: ju.List[A]): immutable.Seq[A] = items.asScala.toSeq
  }

  object JavaConversions extends JavaListAsSeq {
    implicit def asScalaIterator[A](items: ju.Iterator[A]): Iterator[A] = items.asScala
    implicit def enumerationAsScalaIterator[A](items: ju.Enumeration[A]): Iterator[A] = items.asScala
    implicit def iterableAsScalaIterable[A](items: jl.Iterable[A]): Iterable[A] = items.asScala
    implicit def collectionAsScalaIterable[A](items: ju.Collection[A]): Iterable[A] = items.asScala
    implicit def asScalaBuffer[A](items: ju.List[A]): mutable.Buffer[A] = items.asScala
    implicit def asScalaSet[A](items: ju.Set[A]): mutable.Set[A] = items.asScala
    implicit def mapAsScalaMap[K, V](map: ju.Map[K, V]): mutable.Map[K, V] = map.asScala
    implicit def propertiesAsScalaMap(map: ju.Properties): mutable.Map[String, String] = map.asScala

    implicit def asJavaIterator[A](items: Iterator[A]): ju.Iterator[A] = items.asJava
    implicit def asJavaEnumeration[A](items: Iterator[A]): ju.Enumeration[A] = items.asJavaEnumeration
    implicit def asJavaIterable[A](items: Iterable[A]): jl.Iterable[A] = items.asJava
    implicit def asJavaCollection[A](items: Iterable[A]): ju.Collection[A] = items.asJavaCollection
    implicit def bufferAsJavaList[A](items: mutable.Buffer[A]): ju.List[A] = items.asJava
    implicit def seqAsJavaList[A](items: Seq[A]): ju.List[A] = items.asJava
    implicit def mutableSetAsJavaSet[A](items: mutable.Set[A]): ju.Set[A] = items.asJava
    implicit def setAsJavaSet[A](items: Set[A]): ju.Set[A] = items.asJava
    implicit def mutableMapAsJavaMap[K, V](map: mutable.Map[K, V]): ju.Map[K, V] = map.asJava
    implicit def mapAsJavaMap[K, V](map: Map[K, V]): ju.Map[K, V] = map.asJava
  }
}

package scala.collection.mutable {
  class MutableList[A] extends ArrayBuffer[A] {
    override def stringPrefix = "MutableList"
  }

  object MutableList {
    def empty[A]: MutableList[A] = new MutableList[A]
    def apply[A](items: A*): MutableList[A] = empty[A] ++= items
  }
}
