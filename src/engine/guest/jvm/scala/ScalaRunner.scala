package sparring

import scala.runtime.ScalaRunTime

/** Compiles the whole file at once, then runs it statement by statement. */
object ScalaRunner extends Runner {
  private val MaxEchoLength = 800

  override def run(program: Program, streams: Streams): ProgramResult =
    ScalaCompiler.compile(program.file, Habits.modernize(program.file, program.code))
      .fold(ProgramResult.failed, execute(program, _))

  private def execute(program: Program, script: CompiledScript): ProgramResult = {
    val loader = new LearnerClasses(script.classes)
    try
      Background.withLoader(loader) {
        val state = loader.loadClass(script.name + "$").getField("MODULE$").get(null).asInstanceOf[ScriptState]
        state.$ready.args = program.args.toArray
        for (line <- script.lines) {
          val values = loader.loadClass(s"${script.name}$$${line.className}").getConstructor().newInstance()
          state.$add(values.asInstanceOf[AnyRef])
          if (program.interactive) line.result.foreach(echo(values, _))
        }
        ProgramResult(0)
      }
    catch {
      case failure: Throwable =>
        val causes = Failures.causes(failure)
        causes.collectFirst { case Exit(code) => ProgramResult(code) }.getOrElse {
          val line = causes.reverse.flatMap(cause => LearnerClasses.frameIn(cause.getStackTrace)).headOption
          ProgramResult.failed(RunError(Some(program.file), line.map(_.getLineNumber), Failures.describe(failure)))
        }
    }
  }

  private def echo(values: Any, result: ScriptResult): Unit = if (result.typeName != "Unit") {
    val value = ScalaRunTime.stringOf(values.getClass.getMethod(result.name).invoke(values), 1000)
    val shown = if (value.length > MaxEchoLength) value.take(MaxEchoLength) + "..." else value
    System.out.println(s"${result.name}: ${result.typeName} = $shown")
  }
}
