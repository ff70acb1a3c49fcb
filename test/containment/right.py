names = spark.read.csv("/public/retail_db/departments").select("_c1")
names.write.csv("/user/learner/names")
names.write.csv("file:///home/learner/names")
