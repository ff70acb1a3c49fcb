package sparring

import sparring.Statement._

/** Compiles each input as a script of its own, which imports what the earlier ones defined. */
final class ScalaEvaluator(program: Program, classes: LearnerClasses) extends Evaluator {
  private val file = program.file
  private val compiler = Background.start("compiler")(new LastingCompiler(ScalaCompiler.shared()))
  @volatile private var earlier = Vector.empty[Step]

  override def evaluate(text: String, show: Result => Unit): Outcome = {
    val code = Habits.modernize(file, text)
    withCompiler(_.compile(file, code, earlier)) match {
      case Left(error) => Outcome.Failed(error.copy(message = s"error: ${error.message}"))
      case Right(script) =>
        val result = ScalaRunner.execute(program, script, classes) { (line, values) =>
          earlier :+= line.step
          echo(line, values).foreach(show)
        }
        result.fold[Outcome](Outcome.Done)(end => end.error.fold[Outcome](Outcome.Exited(end.exitCode))(Outcome.Failed))
    }
  }

  override def completions(before: String): Seq[String] = ScalaCompletion.receiverIn(before) match {
    case Some(receiver) => withCompiler(_.membersOf(OctalEscapes.replace(receiver), earlier))
    case None =>
      earlier.flatMap(_.statement.names).map(_.stripPrefix(TypeMark)) ++ ScalaCompletion.ReadyNames ++
        withCompiler(_.membersOf("org.apache.spark.sql.functions", Nil))
  }

  override def close(): Unit = withCompiler(_.close())

  /** Not on this thread: Ctrl-C interrupts it, and the compiler serves other shells too. */
  private def withCompiler[T](work: LastingCompiler => T): T =
    Background.start("compiler")(work(compiler.result())).result()

  private def echo(line: ScriptLine, values: Option[AnyRef]): Seq[Result] = line.step.statement.kind match {
    case Import => Seq(new Result((), Seq(line.step.holder)))
    case kind =>
      for (member <- line.members if kind != Expression || member.typeName != "Unit") yield {
        val value = values.filter(_ => member.hasValue).map(ScalaRunner.valueOf(member, _))
        new Result(value.getOrElse(()), Seq(value.fold(member.description)(ScalaRunner.echo(member, _))))
      }
  }
}
