package sparring.shells

/** A result as `mysql` prints it. `isNumber` takes a column's index. */
final case class MysqlRows(columns: Seq[String], rows: Seq[Seq[String]], isNumber: Int => Boolean = _ => false) {
  def boxed(header: Boolean): Seq[String] = {
    val widths = columns.indices.map(index => (rows.iterator ++ Option.when(header)(columns)).map(_(index).length).max)
    val rule = widths.map(width => "-" * (width + 2)).mkString("+", "+", "+")
    def line(cells: Seq[String], isRight: Int => Boolean) = cells.zipWithIndex.map { case (cell, index) =>
      val padding = " " * (widths(index) - cell.length)
      if (isRight(index)) padding + cell else cell + padding
    }.mkString("| ", " | ", " |")
    (if (header) Seq(rule, line(columns, _ => false), rule) else Seq(rule)) ++ rows.map(line(_, isNumber)) :+ rule
  }

  def tabbed(header: Boolean): Seq[String] = (Option.when(header)(columns).toSeq ++ rows).map(_.mkString("\t"))

  def vertical: Seq[String] = {
    val width = columns.map(_.length).max
    rows.zipWithIndex.flatMap { case (row, index) =>
      s"${"*" * 27} ${index + 1}. row ${"*" * 27}" +:
        columns.zip(row).map { case (name, cell) => s"${" " * (width - name.length)}$name: $cell" }
    }
  }
}

object MysqlRows {

  /** `250` and `34322619.93`, where Java has `250.0` and `3.432261993E7`. */
  def plainNumber(text: String): String =
    if (text.last.isDigit) new java.math.BigDecimal(text).stripTrailingZeros.toPlainString else text
}
