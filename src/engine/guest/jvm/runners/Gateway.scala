package sparring

import java.net.InetAddress
import java.util.concurrent.ConcurrentHashMap

import py4j.{ClientServer, Py4JNetworkException}
import py4j.reflection.{ClassLoadingStrategy, ReflectionUtil}

/** The Py4J server through which every Python process of the lab reaches this JVM. */
object Gateway {
  private var server = Option.empty[ClientServer]

  /** Python finds `org.apache.spark.X` by trying each prefix as a class, and every miss would search all the jars. */
  ReflectionUtil.setClassLoadingStrategy(new ClassLoadingStrategy {
    private val labLoader = Gateway.getClass.getClassLoader
    private val missing = ConcurrentHashMap.newKeySet[String]()
    private val notFound = new ClassNotFoundException()

    override def getClassLoader: ClassLoader = Thread.currentThread.getContextClassLoader

    override def classForName(name: String): Class[_] =
      if (getClassLoader ne labLoader) Class.forName(name, true, getClassLoader)
      else if (missing.contains(name)) throw notFound
      else
        try Class.forName(name, true, labLoader)
        catch { case failure: ClassNotFoundException => missing.add(name); throw failure }
  })

  /** A new server has forgotten the objects and imports of the last run. */
  def restart(): Unit = synchronized {
    server.foreach(_.shutdown())
    server = Some(listen(attempts = 1000))
  }

  /** Python tells the JVM of each object that it lets go, but not of those that it has when it ends. */
  def forgetObjects(): Unit = synchronized {
    server.foreach(_.getJavaServer.getGateway.getBindings.keySet.removeIf(_.matches("o\\d+")))
  }

  /** The object that the Python process at the other end of this thread's connection offers. */
  def pythonEntryPoint[T](interface: Class[T]): T =
    interface.cast(synchronized(server.get).getPythonServerEntryPoint(Array[Class[_]](interface)))

  /** The old server gives up its port a moment after it is shut down. */
  private def listen(attempts: Int): ClientServer =
    try {
      val server = new ClientServer.ClientServerBuilder()
        .authToken(sys.env("PYSPARK_GATEWAY_SECRET"))
        .javaAddress(InetAddress.getLoopbackAddress)
        .javaPort(sys.env("PYSPARK_GATEWAY_PORT").toInt)
        .autoStartJavaServer(false)
        .build()
      server.startServer()
      server
    } catch {
      case _: Py4JNetworkException if attempts > 1 =>
        Thread.sleep(5)
        listen(attempts - 1)
    }
}
