# status: disk_limit
# says: 200 MB
spark.range(3000).selectExpr("repeat('x', 100000)").write.text("big")
