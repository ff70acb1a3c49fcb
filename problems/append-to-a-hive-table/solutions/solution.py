applications = spark.read.json("/data/web/applications")

# insertInto goes by position, so take the columns in the table's own order.
columns = spark.table("crm.members").columns
applications.where("verified").select(columns).write.insertInto("crm.members")
