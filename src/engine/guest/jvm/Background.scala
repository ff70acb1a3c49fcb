package sparring

import java.util.concurrent.{ExecutionException, FutureTask}

/** Work on a thread of its own. */
final class Background[T] private (task: FutureTask[T], val thread: Thread) {
  def result(): T =
    try task.get()
    catch { case failure: ExecutionException => throw failure.getCause }
}

object Background {
  def start[T](name: String)(work: => T): Background[T] = {
    val task = new FutureTask[T](() => work)
    // Spark keeps the active session in an inheritable thread-local, which must not outlive its run.
    val thread = new Thread(null, task, name, 0, false)
    thread.setDaemon(true)
    thread.setContextClassLoader(getClass.getClassLoader)
    thread.start()
    new Background(task, thread)
  }

  def withLoader[T](loader: ClassLoader)(work: => T): T = {
    val thread = Thread.currentThread
    val before = thread.getContextClassLoader
    thread.setContextClassLoader(loader)
    try work
    finally thread.setContextClassLoader(before)
  }
}
