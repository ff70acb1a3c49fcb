dictionary = [
    (table.name, column.name, column.dataType)
    for table in spark.catalog.listTables("retail")
    for column in spark.catalog.listColumns(f"retail.{table.name}")
]
schema = "table_name string, column_name string, data_type string"
spark.createDataFrame(dictionary, schema).write.csv("/user/learner/data_dictionary")

spark.table("retail.orders").where("order_status = 'ON_HOLD'").write.parquet("/user/learner/held_orders")
