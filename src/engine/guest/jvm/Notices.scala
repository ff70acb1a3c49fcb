package sparring

/** Things that worked but are worth knowing. The host drops repeats, as an application does before it prints one. */
object Notices {

  /** At the learner's line that this thread is working for. */
  def add(message: String): Unit = {
    val place = if (Application.current.isEmpty) LearnerLine.current else None
    add(place.map(_.file), place.map(_.line).filter(_ > 0), message)
  }

  def add(file: String, line: Int, message: String): Unit = add(Option(file), Some(line).filter(_ > 0), message)

  def add(file: Option[String], line: Option[Int], message: String): Unit = Application.current match {
    case Some(application) => application.notice(message)
    case None => Wire.send(RunError(file, line, message).toMap + ("type" -> "notice"))
  }
}
