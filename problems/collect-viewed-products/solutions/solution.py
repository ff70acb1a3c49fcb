from pyspark.sql import functions as F

views = spark.read.orc("/data/web/product_views")

collected = views.groupBy("customer_id").agg(F.sort_array(F.collect_set("product_id")).alias("ids"))
lines = collected.select("customer_id", F.size("ids"), F.concat_ws(";", F.col("ids").cast("array<string>")))
lines.write.csv("/user/learner/viewed_products", sep="\t")
