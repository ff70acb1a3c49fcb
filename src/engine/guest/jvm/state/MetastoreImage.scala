package sparring

import java.sql.DriverManager
import javax.jdo.PersistenceManagerFactory

import org.apache.hadoop.hive.metastore.ObjectStore

import scala.io.Source
import scala.util.Using

/** Set-up saves an empty metastore, since creating Hive's tables in Derby takes a new lab many seconds. */
object MetastoreImage {
  private val ModelClass = """<class name="(\w+)"""".r

  def saveIn(folder: String): Unit = {
    Metastore.client()
    Metastore.reset()
    createEveryTable()
    Using.resource(DriverManager.getConnection(Metastore.Url)) { derby =>
      derby.createStatement().execute(s"CALL SYSCS_UTIL.SYSCS_BACKUP_DATABASE('$folder')")
    }
  }

  /** Hive creates each table when it first needs it, which a lab with a ready-made metastore never checks. */
  private def createEveryTable(): Unit = {
    val factory = classOf[ObjectStore].getDeclaredField("pmf")
    factory.setAccessible(true)
    val manager = factory.get(null).asInstanceOf[PersistenceManagerFactory].getPersistenceManager
    val model = Using.resource(Source.fromResource("package.jdo", classOf[ObjectStore].getClassLoader))(_.mkString)
    for (found <- ModelClass.findAllMatchIn(model)) {
      manager.newQuery(Class.forName(s"org.apache.hadoop.hive.metastore.model.${found.group(1)}")).execute()
    }
    manager.close()
  }
}
