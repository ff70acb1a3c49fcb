import org.apache.hadoop.io.compress.DefaultCodec
import org.apache.spark.sql.functions._

val pairs = spark.read.parquet("/data/lake/customers")
  .where($"customer_state".isin("CA", "NY"))
  .select($"customer_id", concat_ws("\t", $"customer_lname", $"customer_city"))
  .as[(Int, String)]
  .rdd

// DefaultCodec is Hadoop's name for deflate.
pairs.saveAsSequenceFile("/user/learner/customer_lookup", Some(classOf[DefaultCodec]))
