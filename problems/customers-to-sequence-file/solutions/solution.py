from pyspark.sql import functions as F

customers = spark.read.parquet("/data/lake/customers")

pairs = (
    customers.where(F.col("customer_state").isin("CA", "NY"))
    .select("customer_id", F.concat_ws("\t", "customer_lname", "customer_city"))
    .rdd.map(tuple)
)

# DefaultCodec is Hadoop's name for deflate.
pairs.saveAsSequenceFile("/user/learner/customer_lookup", "org.apache.hadoop.io.compress.DefaultCodec")
