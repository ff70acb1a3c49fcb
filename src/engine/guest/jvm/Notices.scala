package sparring

/** Things that worked but are worth knowing. The host drops repeats. */
object Notices {

  /** At the learner's line that this thread is working for. */
  def add(message: String): Unit = {
    val place = LearnerLine.current
    add(place.map(_.file), place.map(_.line).filter(_ > 0), message)
  }

  def add(file: String, line: Int, message: String): Unit = add(Option(file), Some(line).filter(_ > 0), message)

  def add(file: Option[String], line: Option[Int], message: String): Unit =
    Wire.send(RunError(file, line, message).toMap + ("type" -> "notice"))
}
