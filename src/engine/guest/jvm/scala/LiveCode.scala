package sparring

import org.apache.xbean.asm9.Opcodes._
import org.apache.xbean.asm9.{Label, MethodVisitor}

import scala.collection.mutable

/** Rewrites a method for a live cluster: its contexts come from `OwnContext`, and Ctrl-C ends its loops. */
final class LiveCode(next: MethodVisitor, methodName: String) extends MethodVisitor(ASM9, next) {
  private val passed = mutable.Set.empty[Label]

  /** A loop in a library, as for `foreach`, comes by here. */
  override def visitCode(): Unit = {
    super.visitCode()
    if (methodName.startsWith("$anonfun")) checkInterrupt()
  }

  override def visitLabel(label: Label): Unit = {
    passed += label
    super.visitLabel(label)
  }

  override def visitJumpInsn(opcode: Int, label: Label): Unit = {
    if (passed(label)) checkInterrupt()
    super.visitJumpInsn(opcode, label)
  }

  override def visitMethodInsn(opcode: Int, owner: String, name: String, types: String, itf: Boolean): Unit =
    (owner.stripPrefix("org/apache/spark/"), name) match {
      case (made @ ("SparkConf" | "SparkContext"), "<init>") =>
        callOwn(s"new$made", s"${types.stripSuffix("V")}L$owner;")
        // Drops the two references to the object that was to be constructed.
        Seq(DUP_X2, POP, POP2).foreach(super.visitInsn)
      case ("SparkContext$" | "sql/SparkSession$Builder", "getOrCreate") => callOwn(name, s"(L$owner;${types.tail}")
      case _ => super.visitMethodInsn(opcode, owner, name, types, itf)
    }

  private def callOwn(name: String, types: String): Unit =
    super.visitMethodInsn(INVOKESTATIC, "sparring/OwnContext", name, types, false)

  private def checkInterrupt(): Unit = super.visitMethodInsn(INVOKESTATIC, "sparring/Interrupts", "check", "()V", false)
}

object Interrupts {
  def check(): Unit = if (Thread.currentThread.isInterrupted) throw new InterruptedException
}
