package sparring

import java.nio.charset.StandardCharsets.UTF_8

import scala.util.Using

/** Runs statements one by one and prints their rows as `spark-sql` and `hive` do. */
object SqlRunner extends Runner {
  override def run(program: Program, streams: Streams): ProgramResult = {
    def print(result: Result): Unit = result.lines.foreach(row => streams.out.write(s"$row\n".getBytes(UTF_8)))
    Using.resource(new SqlEvaluator(program))(_.evaluate(program.code, print)) match {
      case Outcome.Failed(error) => ProgramResult.failed(error)
      case _ => ProgramResult(0)
    }
  }
}
