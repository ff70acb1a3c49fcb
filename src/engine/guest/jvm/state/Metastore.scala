package sparring

import java.nio.file.{Files, Paths}

import org.apache.spark.SparkConf
import org.apache.spark.sql.catalyst.catalog.{CatalogDatabase, ExternalCatalog}
import org.apache.spark.sql.hive.SparkInternals

/** Hive's metastore, on Derby in memory. It starts on first use, and every context shares one client of it. */
object Metastore {
  private val ReadyMade = Paths.get("/opt/rehearsal/metastore")
  val Url = "jdbc:derby:memory:metastore"

  @volatile private var used = false
  private var defaultDatabase = Option.empty[CatalogDatabase]

  /** False if nothing has been asked of it since it was last emptied. */
  def isUsed: Boolean = used

  /** When Spark last asked for the client, by `System.nanoTime`. */
  @volatile var lastUse = 0L

  lazy val hiveClient: AnyRef = Background.withLoader(getClass.getClassLoader) {
    Hdfs.fs
    val hadoop = Hdfs.conf
    hadoop.addResource("metastore.xml")
    val readyMade = Files.isDirectory(ReadyMade)
    hadoop.set("javax.jdo.option.ConnectionURL", if (readyMade) s"$Url;createFrom=$ReadyMade" else s"$Url;create=true")
    hadoop.setBoolean("datanucleus.schema.autoCreateAll", !readyMade)
    SparkInternals.newHiveClient(new SparkConf(false), hadoop)
  }

  /** `HiveExternalCatalog.client` calls this. */
  def client(): AnyRef = {
    lastUse = System.nanoTime
    if (!used) synchronized {
      if (!used) {
        used = true
        if (defaultDatabase.isEmpty) defaultDatabase = Some(catalog.getDatabase("default"))
      }
    }
    hiveClient
  }

  lazy val catalog: ExternalCatalog = SparkInternals.newHiveCatalog(new SparkConf(false), Hdfs.conf)

  def reset(): Unit = if (used) {
    catalog.setCurrentDatabase("default")
    for (database <- catalog.listDatabases()) {
      for (table <- catalog.listTables(database)) {
        catalog.dropTable(database, table, ignoreIfNotExists = true, purge = true)
      }
      for (function <- catalog.listFunctions(database, "*")) catalog.dropFunction(database, function)
      if (database != "default") catalog.dropDatabase(database, ignoreIfNotExists = true, cascade = true)
    }
    defaultDatabase.filter(_ != catalog.getDatabase("default")).foreach(catalog.alterDatabase)
    used = false
  }
}
