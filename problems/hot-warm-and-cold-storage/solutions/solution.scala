import org.apache.hadoop.io.compress.{BZip2Codec, Lz4Codec}

val disputes = sc.sequenceFile[String, String]("/data/legacy/disputes").cache()

def dated(keep: String => Boolean) = disputes.filter { case (_, row) => keep(row.split(",")(1)) }

// Dates written year first compare correctly as strings.
val hot = dated(_ >= "2014-07-01")
val warm = dated(day => day >= "2014-01-01" && day < "2014-07-01")
val cold = dated(_ < "2014-01-01")

hot.saveAsSequenceFile("/user/learner/disputes_hot")
warm.saveAsSequenceFile("/user/learner/disputes_warm", Some(classOf[Lz4Codec]))
cold.saveAsSequenceFile("/user/learner/disputes_cold", Some(classOf[BZip2Codec]))
