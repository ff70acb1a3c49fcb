donors = spark.read.csv("/data/rescued/donors", schema="donor_id int, name string, city string, state string", sep="^")

donors.where("state = 'CA'").drop("state").write.parquet("/user/learner/california_donors")
