package sparring

import scala.collection.mutable
import scala.tools.nsc.Global
import scala.tools.nsc.Mode

/** A method's name that ends at `end`, and meant something else in 2.11 or 1.6. A higher `rank` is a later resort. */
final case class Respelling(end: Int, rank: Int)

object Respelling {

  /** `habits/OldSpark.scala` and `OldScala.scala` have the former meanings, under names that end so. */
  val Suffix = "Formerly"

  /** Code with one of these compiles, and then goes wrong. The others wait until the compiler has refused it. */
  val Needed = 0
  val Scala211 = 1
  val Spark16 = 2

  def applyAll(respellings: Seq[Respelling], text: String): String =
    respellings.map(_.end).distinct.sorted.foldRight(text)((end, done) => done.patch(end, Suffix, 0))
}

/** Watches the type checker, since only types tell a DataFrame's `map` from any other. */
final class Respellings(val global: Global) {
  import Respelling._
  import global._

  private val Dataset = "org.apache.spark.sql.Dataset"
  private val Row = "org.apache.spark.sql.Row"
  private val Mappings = Set("map", "flatMap", "mapPartitions")

  private val found = mutable.Buffer.empty[Respelling]

  /** Those seen since the last call. */
  def take(): Seq[Respelling] =
    try found.toVector
    finally found.clear()

  analyzer.addAnalyzerPlugin(new analyzer.AnalyzerPlugin {
    override def isActive(): Boolean = !isPastTyper

    override def pluginsTyped(tpe: Type, typer: analyzer.Typer, tree: Tree, mode: Mode, pt: Type): Type = {
      tree match {
        case call: Select => rankOf(call).foreach(note(call, _))
        case TypeApply(call @ Select(row, TermName("getAs")), List(wanted)) =>
          if (is(row.tpe, Row) && wanted.tpe.dealias.typeSymbol == definitions.SeqClass) note(call, Needed)
        case Apply(TypeApply(call: Select, List(result)), _) =>
          if (mapsRows(call) && lacksEncoder(result.tpe)) note(call, Needed)
        case _ =>
      }
      tpe
    }
  })

  private def rankOf(call: Select): Option[Int] = (call.name.toString, call.qualifier.tpe) match {
    case ("mapValues" | "filterKeys", owner) if is(owner, "scala.collection.Map") => Some(Needed)
    case ("lines", owner) if is(owner, "java.lang.String") => Some(Scala211)
    case ("foreachPartition", owner) if is(owner, Dataset) => Some(Scala211)
    case ("toJSON", owner) if isDataFrame(owner) => Some(Spark16)
    case _ => Option.when(mapsRows(call))(Spark16)
  }

  private def mapsRows(call: Select): Boolean = Mappings(call.name.toString) && isDataFrame(call.qualifier.tpe)

  /** As `(row(0), row(1))` does, which Spark finds out only when it runs. */
  private def lacksEncoder(result: Type): Boolean = definitions.isTupleType(result) &&
    result.typeArgs.exists(part => part =:= definitions.AnyTpe || is(part, Row) || lacksEncoder(part))

  private def isDataFrame(tpe: Type): Boolean =
    is(tpe, Dataset) && tpe.dealiasWiden.typeArgs.exists(_.typeSymbol.fullName == Row)

  private def is(tpe: Type, className: String): Boolean = tpe != null && tpe.baseClasses.exists(_.fullName == className)

  /** A call that the compiler made up, as for a `for`, has no name in the text. */
  private def note(call: Select, rank: Int): Unit = if (call.pos.isDefined) {
    val (text, name) = (call.pos.source.content, call.name.toString)
    val end = call.pos.point + name.length
    if (text.slice(call.pos.point, end).mkString == name && !text.lift(end).exists(_.isLetterOrDigit)) {
      found += Respelling(end, rank)
    }
  }
}
