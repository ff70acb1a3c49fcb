package sparring

import java.util.concurrent.{ExecutionException, FutureTask}

/** Work on a thread of its own. */
final class Background[T] private (task: FutureTask[T], val thread: Thread) {
  def result(): T =
    try task.get()
    catch { case failure: ExecutionException => throw failure.getCause }

  /** The same, for work that must not be left half done. An interrupt waits until it is over. */
  def await(): T = {
    var interrupted = false
    while (!task.isDone) {
      try thread.join()
      catch { case _: InterruptedException => interrupted = true }
    }
    try result()
    finally if (interrupted) Thread.currentThread.interrupt()
  }
}

object Background {
  def start[T](name: String)(work: => T): Background[T] = {
    val task = new FutureTask[T](() => work)
    val started = thread(name)(task)
    started.start()
    new Background(task, started)
  }

  def thread(name: String)(task: Runnable): Thread = {
    // Spark keeps the active session in an inheritable thread-local, which must not outlive its run.
    val thread = new Thread(null, task, name, 0, false)
    thread.setDaemon(true)
    thread.setContextClassLoader(getClass.getClassLoader)
    thread
  }

  def withLoader[T](loader: ClassLoader)(work: => T): T = {
    val thread = Thread.currentThread
    val before = thread.getContextClassLoader
    thread.setContextClassLoader(loader)
    try work
    finally thread.setContextClassLoader(before)
  }
}
