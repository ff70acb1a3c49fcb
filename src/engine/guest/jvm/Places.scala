package sparring

import java.nio.file.{Path, Paths}

/** Where things are on the lab's local disk. */
object Places {
  val Home = "/home/learner"
  val Guest = "/opt/sparring"
  val Python = "/opt/bin/python3"

  /** What a run writes here is reported. */
  val Learner: Seq[Path] = Seq(Home, "/data", "/tmp").map(Paths.get(_))

  /** A run may make a home under any other name, and that is reported too. */
  val Homes: Path = Paths.get("/home")

  val SharedMemory: Path = Paths.get("/dev/shm")
  val Lab: Path = Paths.get("/var/lab")
  val Blocks: Path = Lab.resolve("hdfs")

  /** Emptied between runs. */
  val Scratch: Path = Lab.resolve("tmp")

  /** Whether `path` is `folder` or lies in it. */
  def within(folder: String)(path: String): Boolean =
    path == folder || path.startsWith(folder.stripSuffix("/") + "/")
}
