val donors = spark.read
  .schema("donor_id int, name string, city string, state string")
  .option("sep", "^")
  .csv("/data/rescued/donors")

donors.where($"state" === "CA").drop("state").write.parquet("/user/learner/california_donors")
