package sparring

import java.io.{ByteArrayInputStream, InputStream}

import org.apache.xbean.asm9.{ClassReader, ClassVisitor, ClassWriter, MethodVisitor, Opcodes}

import scala.collection.concurrent.TrieMap
import scala.util.control.ControlThrowable

/** Scripts written for `spark-shell -i` often end in `System.exit(0)`, which must end the script and not the lab. */
final case class Exit(code: Int) extends ControlThrowable

object Exit {
  def now(code: Int): Unit = throw Exit(code)
  def now(receiver: Runtime, code: Int): Unit = throw Exit(code)
  def now(receiver: AnyRef, code: Int): Nothing = throw Exit(code)
}

/** Loads one compiled script, or all those of an application in a live cluster. */
final class LearnerClasses(isLive: Boolean)
    extends ClassLoader(LearnerClasses.Name, classOf[LearnerClasses].getClassLoader) {
  private val classes = TrieMap.empty[String, Array[Byte]]

  def add(script: CompiledScript): Unit = classes ++= script.classes
  def has(name: String): Boolean = classes.contains(name)

  override def findClass(name: String): Class[_] = {
    val bytes = LearnerClasses.rewrite(classes.getOrElse(name, throw new ClassNotFoundException(name)), isLive)
    defineClass(name, bytes, 0, bytes.length)
  }

  /** Spark reads the class of each closure to check it. */
  override def getResourceAsStream(path: String): InputStream =
    classes.get(path.stripSuffix(".class").replace('/', '.'))
      .fold(super.getResourceAsStream(path))(new ByteArrayInputStream(_))
}

object LearnerClasses {
  private val Name = "learner"

  /** Each way to exit, and the signature of the `Exit.now` that takes its place. */
  private val Exits = Map(
    "java/lang/System.exit(I)V" -> "(I)V",
    "java/lang/Runtime.exit(I)V" -> "(Ljava/lang/Runtime;I)V",
    "java/lang/Runtime.halt(I)V" -> "(Ljava/lang/Runtime;I)V",
    "scala/sys/package$.exit(I)Lscala/runtime/Nothing$;" -> "(Ljava/lang/Object;I)Lscala/runtime/Nothing$;"
  )

  /** The innermost frame of the learner's own code. */
  def frameIn(stack: Array[StackTraceElement]): Option[StackTraceElement] = stack.find { frame =>
    frame.getClassLoaderName == Name && frame.getLineNumber > 0 && !frame.getMethodName.startsWith("$values")
  }

  private def rewrite(bytes: Array[Byte], isLive: Boolean): Array[Byte] = {
    val writer = new ClassWriter(ClassWriter.COMPUTE_MAXS)
    val visitor = new ClassVisitor(Opcodes.ASM9, writer) {
      override def visitMethod(access: Int, name: String, types: String, signature: String, thrown: Array[String]) = {
        val method = redirectExits(super.visitMethod(access, name, types, signature, thrown))
        if (isLive) new LiveCode(method, name) else method
      }
    }
    new ClassReader(bytes).accept(visitor, 0)
    writer.toByteArray
  }

  private def redirectExits(next: MethodVisitor): MethodVisitor = new MethodVisitor(Opcodes.ASM9, next) {
    override def visitMethodInsn(opcode: Int, owner: String, name: String, types: String, itf: Boolean): Unit =
      Exits.get(s"$owner.$name$types") match {
        case Some(own) => super.visitMethodInsn(Opcodes.INVOKESTATIC, "sparring/Exit", "now", own, false)
        case None => super.visitMethodInsn(opcode, owner, name, types, itf)
      }
  }
}
