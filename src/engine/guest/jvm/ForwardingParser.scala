package sparring

import org.apache.spark.sql.catalyst.expressions.Expression
import org.apache.spark.sql.catalyst.parser.{ParameterContext, ParserInterface}
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan

/** Passes everything on to `parser`, and lets a subclass act around the parsing of each statement. */
abstract class ForwardingParser(parser: ParserInterface) extends ParserInterface {
  protected def aroundStatement(sql: String)(parse: => LogicalPlan): LogicalPlan

  override def parsePlan(sql: String): LogicalPlan = aroundStatement(sql)(parser.parsePlan(sql))
  override def parsePlanWithParameters(sql: String, parameters: ParameterContext): LogicalPlan =
    aroundStatement(sql)(parser.parsePlanWithParameters(sql, parameters))

  override def parseExpression(sql: String): Expression = parser.parseExpression(sql)
  override def parseQuery(sql: String) = parser.parseQuery(sql)
  override def parseTableIdentifier(sql: String) = parser.parseTableIdentifier(sql)
  override def parseFunctionIdentifier(sql: String) = parser.parseFunctionIdentifier(sql)
  override def parseMultipartIdentifier(sql: String) = parser.parseMultipartIdentifier(sql)
  override def parseRoutineParam(sql: String) = parser.parseRoutineParam(sql)
  override def parseTableSchema(sql: String) = parser.parseTableSchema(sql)
  override def parseDataType(sql: String) = parser.parseDataType(sql)
  override def splitStatements(sql: String) = parser.splitStatements(sql)
}
