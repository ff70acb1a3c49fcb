package sparring.shells

import java.sql.SQLException

import org.h2.api.ErrorCode._
import sparring.habits.Mysql

/** H2's commonest errors, with MySQL's numbers and words. */
object MysqlErrors {
  def noDatabase = new SQLException("No database selected", "3D000", 1046)
  def noTable(name: String) = new SQLException(s"Table '$name' doesn't exist", "42S02", 1146)

  def describe(failure: SQLException, database: String): String = {
    val message = failure.getMessage.split("; SQL statement")(0)
    def subject = message.split('"').lift(1).getOrElse("")
    val error = failure.getErrorCode match {
      case TABLE_OR_VIEW_NOT_FOUND_1 | TABLE_OR_VIEW_NOT_FOUND_WITH_CANDIDATES_2 |
          TABLE_OR_VIEW_NOT_FOUND_DATABASE_EMPTY_1 =>
        if (database == Mysql.NoDatabase) noDatabase else noTable(s"$database.$subject")
      case COLUMN_NOT_FOUND_1 => new SQLException(s"Unknown column '$subject'", "42S22", 1054)
      case SYNTAX_ERROR_1 | SYNTAX_ERROR_2 =>
        val rest = subject.split("\\[\\*]").lift(1).getOrElse("").take(80)
        new SQLException(s"You have an error in your SQL syntax near '$rest'", "42000", 1064)
      case STATEMENT_WAS_CANCELED => new SQLException("Query execution was interrupted", "70100", 1317)
      case NOT_ENOUGH_RIGHTS_FOR_1 | ADMIN_RIGHTS_REQUIRED =>
        new SQLException("Command denied: these tables can only be read", "42000", 1142)
      case code => new SQLException(message, failure.getSQLState, code)
    }
    s"ERROR ${error.getErrorCode} (${error.getSQLState}): ${error.getMessage}"
  }
}
