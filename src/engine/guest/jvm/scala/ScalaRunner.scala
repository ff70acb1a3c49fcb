package sparring

import scala.runtime.ScalaRunTime

/** Compiles the whole file at once, then runs it statement by statement. */
object ScalaRunner extends Runner {
  private val MaxEchoLength = 800

  override def run(program: Program, streams: Streams): ProgramResult =
    ScalaCompiler.compile(program.file, Habits.modernize(program.file, program.code)).fold(ProgramResult.failed,
      { script =>
        val loader = Application.current.fold(new LearnerClasses(isLive = false))(_.classes)
        execute(program, script, loader)((line, values) => if (program.interactive) values.foreach(echoResult(line, _)))
          .getOrElse(ProgramResult(0))
      })

  /** Calls `ran` after each statement, with the object that has its values. Gives a result if it exits or fails. */
  def execute(program: Program, script: CompiledScript, loader: LearnerClasses)(
      ran: (ScriptLine, Option[AnyRef]) => Unit): Option[ProgramResult] =
    try
      Background.withLoader(loader) {
        loader.add(script)
        val state = loader.loadClass(script.name + "$").getField("MODULE$").get(null).asInstanceOf[ScriptState]
        state.$ready.args = program.args.toArray
        for (line <- script.lines) {
          val values = line.step.className.map { name =>
            loader.loadClass(s"${script.name}$$$name").getConstructor().newInstance().asInstanceOf[AnyRef]
          }
          values.foreach(state.$add)
          ran(line, values)
        }
        None
      }
    catch {
      case failure: Throwable =>
        val causes = Failures.causes(failure)
        causes.collectFirst { case Exit(code) => ProgramResult(code) }.orElse {
          val stacks = causes.reverse.map(_.getStackTrace.filter(_.getClassName.startsWith(script.name)))
          val line = stacks.flatMap(LearnerClasses.frameIn).headOption.map(_.getLineNumber)
          Some(ProgramResult.failed(RunError(Some(program.file), line, Failures.describe(failure))))
        }
    }

  def valueOf(member: ScriptMember, values: AnyRef): Any = {
    val value = values.getClass.getMethod(member.name).invoke(values)
    if (member.typeName == "Unit") () else value
  }

  def echo(member: ScriptMember, value: Any): String = {
    val text = ScalaRunTime.stringOf(value, 1000)
    s"${member.description} = ${if (text.length > MaxEchoLength) text.take(MaxEchoLength) + "..." else text}"
  }

  private def echoResult(line: ScriptLine, values: AnyRef): Unit =
    for (result <- line.members if line.step.statement.kind == Statement.Expression && result.typeName != "Unit") {
      System.out.println(echo(result, valueOf(result, values)))
    }
}
