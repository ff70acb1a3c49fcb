package sparring.habits

import sparring.Notices

/** Two data sets stand where a well-known course has others. Its solutions run on them, and find nothing. */
object CourseData {
  private val Differences = Seq(
    "/public/crime/csv" -> ("has 13 columns, not the 22 of the ITVersity course's file at this path, so code written " +
      "for that one reads the wrong fields. Counting from 0, primary_type is 4 and location_description is 6."),
    "/public/randomtextwriter" -> ("holds plain text, not the SequenceFiles of the ITVersity course at this path. " +
      "Read it with sc.textFile or spark.read.text.")
  )
  private val Comment = """\s*(#|//|--|/?\*).*""".r

  def notice(file: String, code: String): Unit = for ((path, difference) <- Differences if code.contains(path)) {
    val index = code.split("\n").indexWhere(line => line.contains(path) && !Comment.matches(line))
    if (index >= 0) Notices.add(file, index + 1, s"The lab's $path $difference")
  }
}
