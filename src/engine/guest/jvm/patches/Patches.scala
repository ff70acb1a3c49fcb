package sparring

import java.io.FileOutputStream
import java.util.jar.{JarEntry, JarOutputStream}

import javassist.{ClassPool, CtBehavior, CtClass}

import scala.util.Using

/**
 * The few changes that let Spark and Hadoop live in a lab, where they have no setting for it.
 * They are made once, into a jar that stands first on the class path. None touches how data is read, computed or written.
 */
object Patches {
  private val pool = ClassPool.getDefault
  private var changed = Set.empty[CtClass]

  private def patchAll(): Unit = {
    val context = "org.apache.spark.SparkContext"
    constructor(context, "(Lorg/apache/spark/SparkConf;)V").insertBefore("$1 = sparring.Contexts.starting($1);")
    method(context, "stop", "(I)V").insertBefore("if (!sparring.Contexts.stopping($0)) return;")

    // A task that runs out of memory should fail its job, not end the JVM.
    method("org.apache.spark.util.SparkUncaughtExceptionHandler", "uncaughtException").setBody("{}")

    // Connecting to the metastore costs more than most queries.
    method("org.apache.spark.sql.hive.HiveExternalCatalog", "client")
      .setBody("return (org.apache.spark.sql.hive.client.HiveClient) sparring.Metastore.client();")

    // Web servers that nobody can reach are most of the time HDFS takes to start.
    for (name <- Seq("start", "setStartupProgress", "setNameNodeAddress", "setFSImage")) {
      method("org.apache.hadoop.hdfs.server.namenode.NameNodeHttpServer", name).setBody("{}")
    }
    method("org.apache.hadoop.hdfs.server.datanode.DataNode", "startInfoServer").setBody("{}")

    // Each open file reserves a whole block of 128 MB, which a lab's disk would not have. The sandbox limits real use.
    for (name <- Seq("getCapacity", "getAvailable")) method("org.apache.hadoop.fs.DF", name).insertAfter("$_ += 1L << 40;")

    // Without its native library, Hadoop starts a chmod process for every local file.
    method("org.apache.hadoop.fs.RawLocalFileSystem", "setPermission").setBody(
      """java.nio.file.Files.setAttribute(
           pathToFile($1).toPath(), "unix:mode", Integer.valueOf((int) $2.toShort()), new java.nio.file.LinkOption[0]);"""
    )
  }

  def main(args: Array[String]): Unit = {
    patchAll()
    Using.resource(new JarOutputStream(new FileOutputStream(args(0)))) { jar =>
      for (patched <- changed) {
        jar.putNextEntry(new JarEntry(patched.getName.replace('.', '/') + ".class"))
        jar.write(patched.toBytecode)
      }
    }
  }

  private def open(className: String): CtClass = {
    changed += pool.get(className)
    pool.get(className)
  }

  private def constructor(className: String, descriptor: String): CtBehavior = open(className).getConstructor(descriptor)
  private def method(className: String, name: String): CtBehavior = open(className).getDeclaredMethod(name)
  private def method(className: String, name: String, descriptor: String): CtBehavior = open(className).getMethod(name, descriptor)
}
