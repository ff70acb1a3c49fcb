package sparring

import scala.collection.mutable
import scala.reflect.internal.util.BatchSourceFile
import scala.reflect.io.{AbstractFile, VirtualDirectory}
import scala.tools.nsc.ast.parser.Tokens
import scala.tools.nsc.reporters.StoreReporter
import scala.tools.nsc.{Global, Settings}

/** Something that a statement defines. `description` is what a shell says of it, before any value. */
final case class ScriptMember(name: String, typeName: String, description: String, hasValue: Boolean)
final case class ScriptLine(step: Step, members: Seq[ScriptMember])
final case class CompiledScript(name: String, classes: Map[String, Array[Byte]], lines: Seq[ScriptLine])

/** Keeps one compiler loaded, since reading Spark's signatures takes it longer than compiling a script. */
object ScalaCompiler {

  /** The compiler remembers a little of every script. */
  private val ScriptsPerCompiler = 100

  private var compiler = Option.empty[ScalaCompiler]
  private var scripts = 0
  private var packages = 0

  def compile(file: String, code: String): Either[RunError, CompiledScript] = synchronized {
    val current = compiler.filter(_ => scripts % ScriptsPerCompiler != 0).getOrElse(new ScalaCompiler)
    scripts += 1
    // One that was interrupted or crashed is not used again.
    compiler = None
    val packageName = newPackage()
    val script = current.compile(file, code, packageName)
    current.forget(packageName)
    compiler = Some(current)
    script
  }

  /** Its users take this object's lock. */
  def shared(): ScalaCompiler = synchronized {
    if (compiler.isEmpty) compiler = Some(new ScalaCompiler)
    compiler.get
  }

  def newPackage(): String = synchronized {
    packages += 1
    s"script$packages"
  }

  /** False if more lines could finish it. */
  def isComplete(code: String): Boolean = synchronized(shared().isComplete(OctalEscapes.replace(code)))

  def preload(): Unit = compile("preload.scala", """sc.textFile("").map(_.length).toDF("n").groupBy($"n").count()""")
}

final class ScalaCompiler {
  private val MaxAttempts = 6

  private val output = new VirtualDirectory("classes", None)
  private val settings = new Settings()
  settings.processArgumentString("-usejavacp -nowarn -language:_ -Yrangepos:false")
  settings.outputDirs.setSingleOutput(output)
  private val reporter = new StoreReporter(settings)
  val global = new Global(settings, reporter)
  new global.Run
  private val respellings = new Respellings(global)

  /** Later scripts can import from this one until it is forgotten. */
  def compile(
      file: String, code: String, packageName: String, earlier: Seq[Step] = Nil): Either[RunError, CompiledScript] = {
    reporter.reset()
    new global.Run
    val statements = parse(file, code)
    firstError(file).toLeft(new ScriptSource(code, statements, packageName, earlier)).flatMap { source =>
      val results = attempts(file, source, source.text, packageName).take(MaxAttempts).toSeq
      // Of several failures, the one that got furthest is about the Spark that the script was written for.
      results.findLast(_._2.isRight) match {
        case None => results.map(_._2).maxBy(_.left.toOption.flatMap(_.line))
        case Some(best) if best eq results.last => best._2
        // The compiler knows only the last attempt.
        case Some((text, _)) => attempts(file, source, text, packageName).head._2
      }
    }
  }

  def isComplete(code: String): Boolean = {
    var isUnfinished = false
    reporter.reset()
    new global.Run().parsing.withIncompleteHandler((_, _) => isUnfinished = true)(
      global.newUnitParser(code).parseStats())
    !isUnfinished || reporter.hasErrors
  }

  /** The script as it stands, and then with more and more of its methods in their former meanings. */
  private def attempts(file: String, source: ScriptSource, text: String, packageName: String)
      : LazyList[(String, Either[RunError, CompiledScript])] = {
    forget(packageName)
    reporter.reset()
    output.clear()
    new global.Run().compileSources(List(new BatchSourceFile(file, text)))
    val name = s"$packageName.${source.objectName}"
    val result = firstError(file).toLeft(CompiledScript(name, classesIn(output, "").toMap, linesOf(name, source)))
    val worthTrying = respellings.take().filter(_.rank == Respelling.Needed || result.isLeft)
    val next = worthTrying.groupBy(_.rank).minByOption(_._1).map(first => Respelling.applyAll(first._2, text))
    (text -> result) #:: next.to(LazyList).flatMap(attempts(file, source, _, packageName))
  }

  private def parse(file: String, code: String): Seq[Statement] = {
    import global.{Import, MemberDef, ValDef, newUnitParser}
    val parser = newUnitParser(code, file)
    val statements = mutable.Buffer.empty[Statement]

    def next(): (Statement.Kind, Seq[String]) =
      if (parser.in.token == Tokens.IMPORT) {
        val selectors = parser.importClause().collect { case Import(_, selectors) => selectors }.flatten
        Statement.Import -> selectors.flatMap(selector => Option(selector.rename)).map(_.decoded)
      } else if (parser.isDefIntro || parser.isModifier || parser.isAnnotation) {
        val members = parser.nonLocalDefOrDcl
        val names = members.collect { case member: MemberDef =>
          (if (member.name.isTypeName) Statement.TypeMark else "") + member.name.decoded
        }
        val runsNothing = members.forall(member => member.isDef && !member.isInstanceOf[ValDef])
        (if (runsNothing) Statement.Definition else Statement.Value) -> names
      } else {
        parser.expr()
        Statement.Expression -> Nil
      }

    while (parser.in.token != Tokens.EOF && !reporter.hasErrors) {
      if (parser.isStatSep) parser.in.nextToken()
      else {
        val start = parser.in.offset
        val (kind, names) = next()
        statements += Statement(kind, start, parser.in.lastOffset, names.toSet)
        if (parser.in.token != Tokens.EOF) parser.acceptStatSep()
      }
    }
    statements.toSeq
  }

  private def firstError(file: String): Option[RunError] =
    reporter.infos.filter(_.severity == reporter.ERROR).minByOption(_.pos.pointOrElse(0)).map { error =>
      RunError(Some(file), Option.when(error.pos.isDefined)(error.pos.line), withoutWrappers(error.msg))
    }

  private def withoutWrappers(text: String): String =
    text.replaceAll("""(script\d+\.)?(Script\$iw\.)?(Definitions|\$values)\d+\.""", "").replace(Respelling.Suffix, "")

  private def linesOf(scriptName: String, source: ScriptSource): Seq[ScriptLine] = global.exitingTyper {
    val script = global.rootMirror.getModuleIfDefined(scriptName)
    source.steps.map { step =>
      def holder = script.info.decl(global.TermName(step.holder.split('.').last)).info.finalResultType
      def isNamed(symbol: global.Symbol) =
        step.statement.names((if (symbol.isType) Statement.TypeMark else "") + symbol.decodedName)
      val symbols = if (step.statement.kind == Statement.Import) Nil else holder.decls.toList
      ScriptLine(step, symbols.filter(symbol => isNamed(symbol) && symbol.isPublic).map(describe))
    }
  }

  /** In the words of Scala 2.11's shell. */
  private def describe(symbol: global.Symbol): ScriptMember = {
    val name = symbol.decodedName
    val typeName = if (symbol.isMethod) withoutWrappers(symbol.info.finalResultType.toString) else ""
    val description =
      if (symbol.isAliasType) s"defined type alias $name"
      else if (!symbol.isMethod) s"defined ${symbol.keyString} $name"
      else if (symbol.isLazy) s"$name: $typeName = <lazy>"
      else if (symbol.paramss.isEmpty) s"$name: $typeName"
      else s"$name: ${withoutWrappers(symbol.info.toString).stripSuffix(s": $typeName")}$typeName"
    ScriptMember(symbol.encodedName, typeName, description, symbol.isGetter && !symbol.isLazy)
  }

  private def classesIn(folder: AbstractFile, prefix: String): Iterator[(String, Array[Byte])] =
    folder.iterator.flatMap { file =>
      if (file.isDirectory) classesIn(file, s"$prefix${file.name}.")
      else Iterator(prefix + file.name.stripSuffix(".class") -> file.toByteArray)
    }

  def forget(packageName: String): Unit = {
    val packages = global.rootMirror.RootClass.info.decls
    packages.lookupAll(global.TermName(packageName)).toList.foreach(packages.unlink)
  }
}
