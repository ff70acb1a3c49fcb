package sparring

import java.io.File
import java.nio.file.Files

object PatchedClasses {

  /** Runs before anything loads the originals. A jar on the class path would tie the class archive to the patches. */
  def define(): Unit = {
    val parameters = Seq[Class[_]](classOf[String], classOf[Array[Byte]], classOf[Int], classOf[Int])
    val defineClass = classOf[ClassLoader].getDeclaredMethod("defineClass", parameters: _*)
    defineClass.setAccessible(true)
    for (file <- new File("/opt/patches").listFiles) {
      val bytes = Files.readAllBytes(file.toPath)
      defineClass.invoke(getClass.getClassLoader, file.getName, bytes, Int.box(0), Int.box(bytes.length))
    }
  }
}
