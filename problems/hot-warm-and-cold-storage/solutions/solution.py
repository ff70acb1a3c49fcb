CODECS = "org.apache.hadoop.io.compress"

disputes = sc.sequenceFile("/data/legacy/disputes").cache()


def dated(keep):
    return disputes.filter(lambda pair: keep(pair[1].split(",")[1]))


# Dates written year first compare correctly as strings.
hot = dated(lambda day: day >= "2014-07-01")
warm = dated(lambda day: "2014-01-01" <= day < "2014-07-01")
cold = dated(lambda day: day < "2014-01-01")

hot.saveAsSequenceFile("/user/learner/disputes_hot")
warm.saveAsSequenceFile("/user/learner/disputes_warm", f"{CODECS}.Lz4Codec")
cold.saveAsSequenceFile("/user/learner/disputes_cold", f"{CODECS}.BZip2Codec")
