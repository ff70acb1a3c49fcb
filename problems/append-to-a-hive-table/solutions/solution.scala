import org.apache.spark.sql.functions.col

// insertInto goes by position, so take the columns in the table's own order.
val columns = spark.table("crm.members").columns.toSeq.map(col)

spark.read.json("/data/web/applications")
  .where($"verified")
  .select(columns: _*)
  .write.insertInto("crm.members")
