package sparring

import scala.collection.mutable

/** One shell's use of a compiler, which remembers that shell's scripts until it closes. */
final class LastingCompiler(compiler: ScalaCompiler) extends AutoCloseable {
  private val packages = mutable.Buffer.empty[String]

  def compile(file: String, code: String, earlier: Seq[Step]): Either[RunError, CompiledScript] =
    ScalaCompiler.synchronized {
      packages += ScalaCompiler.newPackage()
      val script = compiler.compile(file, code, packages.last, earlier)
      if (script.isLeft) compiler.forget(packages.remove(packages.size - 1))
      script
    }

  /** `receiver` is an expression, which is not run, or a package. */
  def membersOf(receiver: String, earlier: Seq[Step]): Seq[String] = ScalaCompiler.synchronized {
    val completion = new ScalaCompletion(compiler.global)
    val packageName = ScalaCompiler.newPackage()
    try compiler.compile("completion", s"def receiver = $receiver", packageName, earlier) match {
        case Right(script) => completion.membersOfReceiver(script.name)
        case Left(_) => completion.membersOfPackage(receiver)
      }
    finally compiler.forget(packageName)
  }

  override def close(): Unit = ScalaCompiler.synchronized(packages.foreach(compiler.forget))
}
