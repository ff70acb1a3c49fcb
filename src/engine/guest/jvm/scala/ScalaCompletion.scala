package sparring

import scala.tools.nsc.Global

/** What Tab offers after a dot. */
final class ScalaCompletion(val global: Global) {
  import global._

  /** The script is `def receiver = …`. */
  def membersOfReceiver(scriptName: String): Seq[String] = exitingTyper {
    val holder = rootMirror.getModuleIfDefined(scriptName).info.decl(TermName("Definitions0"))
    val receiver = holder.info.decl(TermName("receiver")).info.finalResultType.dealiasWiden
    (receiver +: conversionsOf(receiver).map(rootMirror.getClassIfDefined(_).tpe)).flatMap(namesIn)
  }

  def membersOfPackage(name: String): Seq[String] =
    exitingTyper(rootMirror.getPackageIfDefined(name).info.decls.toList.map(_.decodedName).filter(isPlain))

  /** The implicit conversions that learners meet. */
  private def conversionsOf(receiver: Type): Seq[String] = receiver.baseClasses.map(_.fullName).flatMap {
    case "org.apache.spark.rdd.RDD" =>
      val holdsPairs = receiver.typeArgs.exists(_.typeSymbol.fullName == "scala.Tuple2")
      val forPairs = Seq("PairRDDFunctions", "OrderedRDDFunctions", "SequenceFileRDDFunctions").filter(_ => holdsPairs)
      forPairs.map("org.apache.spark.rdd." + _) :+ "org.apache.spark.sql.DatasetHolder"
    case "scala.collection.Seq" => Seq("org.apache.spark.sql.DatasetHolder")
    case "java.lang.String" => Seq("scala.collection.StringOps")
    case "scala.Array" => Seq("scala.collection.mutable.ArraySeq")
    case _ => Nil
  }

  private def namesIn(owner: Type): Seq[String] = owner.members.toList
    .filter(member => member.isPublic && !member.isConstructor && !definitions.isUniversalMember(member))
    .map(_.decodedName).filter(isPlain)

  private def isPlain(name: String): Boolean = name.matches("[A-Za-z_]\\w*")
}

object ScalaCompletion {
  val ReadyNames: Seq[String] = Seq("spark", "sc", "sqlContext", "sql", "println", "import", "org", "scala", "java")

  private val Text = """"(?:[^"\\]++|\\.)*+"""".r

  /** The expression before the dot that the last word follows: `a(1).b` in `x + a(1).b.c`. */
  def receiverIn(before: String): Option[String] = Some(before.replaceFirst("\\w*$", "")).collect { case s"$code." =>
    val masked = Text.replaceAllIn(code, text => "_" * text.matched.length)
    var depth = 0
    val length = masked.reverseIterator.takeWhile { letter =>
      if (")]}".contains(letter)) depth += 1
      val isInside = depth > 0 || letter.isLetterOrDigit || "._$".contains(letter)
      if ("([{".contains(letter)) depth -= 1
      isInside
    }.size
    code.takeRight(length)
  }
}
