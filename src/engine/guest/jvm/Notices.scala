package sparring

/** Things that worked but are worth knowing. The host drops repeats. */
object Notices {

  /** At the line of the learner's Scala that is running, if there is one. */
  def add(message: String): Unit = {
    val frame = LearnerClasses.frameIn(Thread.currentThread.getStackTrace)
    add(frame.map(_.getFileName), frame.map(_.getLineNumber), message)
  }

  def add(file: String, line: Int, message: String): Unit = add(Option(file), Some(line).filter(_ > 0), message)

  def add(file: Option[String], line: Option[Int], message: String): Unit =
    Wire.send(Problem(file, line, message).toMap + ("type" -> "notice"))
}
