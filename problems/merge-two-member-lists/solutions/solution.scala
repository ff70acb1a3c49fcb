import org.apache.hadoop.io.compress.GzipCodec

// The ids become numbers: as text, 100 would sort before 12.
val golf = sc.sequenceFile[String, String]("/data/clubs/golf").values
  .map(_.split('|'))
  .map(fields => (fields(0).toInt, s"${fields(1)},${fields(2)}"))

val running = sc.sequenceFile[String, String]("/data/clubs/running").values
  .map(_.split('\t'))
  .map(fields => (fields(0).toInt, s"${fields(2)},${fields(1)}"))

golf.union(running)
  .distinct()
  .sortByKey(numPartitions = 1)
  .saveAsSequenceFile("/user/learner/members", Some(classOf[GzipCodec]))
