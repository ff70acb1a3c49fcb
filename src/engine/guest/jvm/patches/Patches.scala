package sparring

import java.nio.file.{Files, Paths}

import javassist.expr.{ExprEditor, MethodCall}
import javassist.{ClassPool, CtBehavior, CtClass}

/**
 * The few changes that let Spark and Hadoop live in a lab, where they have no setting for it.
 * Set-up makes them once, a file for each class.
 */
object Patches {
  private val pool = ClassPool.getDefault
  private var changed = Set.empty[CtClass]

  /** The only ones that touch how data is read, computed or written. No extension point reaches these places. */
  private def behaveLikeSpark24(): Unit = {
    // Each partition deals its rows out from a random start. With few rows, that decides how many files are left.
    val exchange = "org.apache.spark.sql.execution.exchange.ShuffleExchangeExec$"
    replaceCall(method(exchange, "getPartitionKeyExtractor$1"), "nextInt",
      "$_ = new java.util.Random((long) org.apache.spark.TaskContext.getPartitionId()).nextInt($1);")
    replaceCall(method("org.apache.spark.rdd.RDD", "$anonfun$coalesce$3"), "nextInt",
      "$_ = new java.util.Random((long) scala.util.hashing.package$.MODULE$.byteswap32(index)).nextInt($1);")

    // The same seed gives the same sample.
    replaceCall(method("org.apache.spark.util.random.XORShiftRandom$", "hashSeed"), "allocate", "$_ = $proceed(64);")

    // A map keeps a repeated key, and a look-up finds the first.
    val catalyst = "org.apache.spark.sql.catalyst"
    replaceCall(method(s"$catalyst.util.ArrayBasedMapBuilder", "put", "Object", "Object"), "getOrDefault", "$_ = $2;")

    // Reading.scala gives the reasons for these.
    val reading = "sparring.spark24.Reading"
    method(s"$catalyst.csv.CSVInferSchema", "tryParseTimestamp")
      .insertBefore(s"if ($reading.isTimestamp($$1)) return org.apache.spark.sql.types.DataTypes.TimestampType;")
    method(s"$catalyst.util.BadRecordException", "partialResults")
      .insertAfter(s"$$_ = $reading.salvaged($$_, cause());")
    method("org.apache.spark.sql.execution.datasources.PartitioningUtils$", "inferPartitionColumnValue")
      .insertAfter(s"$$_ = $reading.partitionType($$1, $$_);")
  }

  private def fitInLab(): Unit = {
    val configuration = "org.apache.hadoop.conf.Configuration"
    val context = "org.apache.spark.SparkContext"
    method(context, "<init>", "SparkConf").insertBefore("$1 = sparring.Contexts.starting($1);")
    method(context, "stop", "int").insertBefore("if (!sparring.Contexts.stopping($0)) return;")

    // A task that runs out of memory should fail its job, not end the JVM.
    method("org.apache.spark.util.SparkUncaughtExceptionHandler", "uncaughtException", "Thread", "Throwable")
      .setBody("{}")

    // This thread would outlive its context, for ever. Idle Python workers go when the context stops.
    method("org.apache.spark.api.python.PythonWorkerFactory$MonitorThread", "run").setBody("{}")

    // Connecting to the metastore costs more than most queries.
    method("org.apache.spark.sql.hive.HiveExternalCatalog", "client")
      .setBody("return (org.apache.spark.sql.hive.client.HiveClient) sparring.Metastore.client();")

    method("org.apache.hadoop.hive.ql.session.SessionState", "getHdfsEncryptionShim", "FileSystem")
      .insertBefore("hdfsEncryptionShims.clear();") // They hold file systems that a reset has closed since.

    // Web servers that nobody can reach are most of the time HDFS takes to start.
    for (name <- Seq("start", "setStartupProgress", "setNameNodeAddress", "setFSImage")) {
      method("org.apache.hadoop.hdfs.server.namenode.NameNodeHttpServer", name).setBody("{}")
    }
    method("org.apache.hadoop.hdfs.server.datanode.DataNode", "startInfoServer").setBody("{}")

    // Each open file reserves a whole block of 128 MB, which a lab's disk would not have. The sandbox limits real use.
    for (name <- Seq("getCapacity", "getAvailable")) {
      method("org.apache.hadoop.fs.DF", name).insertAfter("$_ += 1L << 40;")
    }

    // Every task is sent a Configuration, and with each of its thousand keys, gzipped apart, the file that set it.
    replaceCall(method(configuration, "write"), "writeCompressedStringArray", "{}")
    replaceCall(method(configuration, "readFields"), "readCompressedStringArray", "$_ = null;")

    // Spark caches generated code by class loader, and each context has a new one. Only a script's classes need that.
    val compile = method("org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator$", "compile")
    compile.addLocalVariable("source", pool.get("java.lang.String"))
    compile.insertBefore("source = $1.body();")
    val cacheKey = """$_ = source.contains("$iw") ? $proceed() : $0.getClass().getClassLoader();"""
    replaceCall(compile, "getContextOrSparkClassLoader", cacheKey)

    // Spark starts an rm process for each folder that it deletes.
    method("org.apache.spark.network.util.JavaUtils", "deleteRecursivelyUsingUnixNative")
      .setBody("deleteRecursivelyUsingJavaIO($1, null);")

    // Without its native library, Hadoop starts a chmod process for every local file.
    method("org.apache.hadoop.fs.RawLocalFileSystem", "setPermission").setBody(
      """java.nio.file.Files.setAttribute(pathToFile($1).toPath(), "unix:mode",
           Integer.valueOf((int) $2.toShort()), new java.nio.file.LinkOption[0]);"""
    )
  }

  /** Hooks.scala gives the reason for these. */
  private def announceJobs(): Unit = {
    val (context, hooks) = ("org.apache.spark.SparkContext", "sparring.jobs.Hooks")
    method(context, "runJob", "RDD", "Function2", "Seq", "Function2", "ClassTag").insertBefore(s"$hooks.job($$1);")
    for (name <- Seq("submitJob", "runApproximateJob")) method(context, name).insertBefore(s"$hooks.job($$1);")
    method(context, "submitMapStage").insertBefore(s"$hooks.job($$1.rdd());")
    method("org.apache.spark.sql.execution.SQLExecution$", "withNewExecutionId0")
      .insertBefore(s"$hooks.query($$1.sparkSession().sparkContext());")
    method("org.apache.spark.sql.execution.exchange.ShuffleExchangeExec$", "prepareShuffleDependency")
      .insertAfter(s"$hooks.shuffle($$_, $$3);")
    replaceCall(method("org.apache.spark.internal.io.SparkHadoopWriter$", "write"), "setupJob",
      s"{ $$proceed($$$$); $hooks.saving(rdd, $$1.getConfiguration()); }")
  }

  def main(args: Array[String]): Unit = {
    fitInLab()
    announceJobs()
    behaveLikeSpark24()
    for (patched <- changed) Files.write(Paths.get(args(0), patched.getName), patched.toBytecode)
  }

  private def replaceCall(caller: CtBehavior, callee: String, replacement: String): Unit = {
    var found = false
    caller.instrument(new ExprEditor {
      override def edit(call: MethodCall): Unit = if (call.getMethodName == callee) {
        call.replace(replacement)
        found = true
      }
    })
    require(found, s"${caller.getLongName} does not call $callee.")
  }

  /** The one method of that name, or the one with these types of parameter. `<init>` is a constructor. */
  private def method(className: String, name: String, parameters: String*): CtBehavior = {
    val owner = pool.get(className)
    changed += owner
    val Array(found) = owner.getDeclaredBehaviors.filter { candidate =>
      candidate.getMethodInfo2.getName == name &&
      (parameters.isEmpty || candidate.getParameterTypes.map(_.getSimpleName).sameElements(parameters))
    }: @unchecked
    found
  }
}
