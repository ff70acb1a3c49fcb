"""Writes the sample in every way Spark can, and reads back the inputs that Sparring wrote. Runs in a lab."""

import json

from pyspark.sql import DataFrame, SparkSession

spark = SparkSession.builder.enableHiveSupport().getOrCreate()
sc = spark.sparkContext
jvm = sc._jvm
DIGEST = "xxhash64(to_json(struct(*)), moment)"
CODECS = "org.apache.hadoop.io.compress."

with open("/data/sample.json", encoding="utf-8") as file:
    given = json.load(file)
OUT = given["out"]
names = [column["name"] for column in given["columns"]]
schema = ", ".join(f"{column['name']} {column['type']}" for column in given["columns"])
as_text = spark.createDataFrame(sc.parallelize(given["rows"], 1), ", ".join(f"{name} string" for name in names))
sample = as_text.selectExpr(*(f"cast({c['name']} as {c['type']}) {c['name']}" for c in given["columns"])).cache()
notes = sample.selectExpr("concat(id, ' ', coalesce(note, '')) as line")
unusual = spark.sql("""
    select tinyint(-128) tiny, smallint(-32768) small, x'00ff41' bytes,
           array(1.5, null) list, map('k', array(1L)) pairs,
           named_struct('day', date'2013-07-25', 'inner', named_struct('x', float(0.1))) record,
           timestamp_ntz'2013-07-25 01:02:03.004' local_time, double('NaN') nan, date'0001-01-01' first_day
    union all select null, null, null, array_remove(array(1.5), 1.5), null,
           named_struct('day', null, 'inner', null), null, null, null
""").coalesce(1)


def save(data: DataFrame, name: str, source: str, codec: str, options: dict[str, str] | None = None) -> None:
    data.write.format(source).options(compression=codec, **(options or {})).save(f"{OUT}/{name}")


def write_data_frames() -> None:
    for codec in ["none", "gzip", "deflate", "bzip2", "snappy", "lz4"]:
        save(notes, f"text/{codec}", "text", codec)
        save(notes.where("false"), f"empty/{codec}", "text", codec)
    save(sample, "json/snappy", "json", "snappy")
    for codec in ["uncompressed", "snappy", "deflate", "bzip2", "xz", "zstandard"]:
        save(sample, f"avro/{codec}", "avro", codec)
    small_groups = {"parquet.block.size": "65536", "parquet.page.row.count.limit": "300"}
    for codec in ["none", "snappy", "gzip", "lz4", "lz4_raw", "zstd"]:
        save(sample, f"parquet/{codec}", "parquet", codec, small_groups if codec in ("none", "snappy") else None)
    version_2 = {"parquet.writer.version": "v2", "parquet.enable.dictionary": "false", **small_groups}
    save(sample, "parquet/version-2", "parquet", "snappy", version_2)
    small_stripes = {"orc.stripe.row.count": "1024", "orc.rows.between.memory.checks": "1", "orc.compress.size": "8192"}
    for codec in ["none", "zlib", "snappy", "lz4", "lzo", "zstd"]:
        save(sample, f"orc/{codec}", "orc", codec, small_stripes if codec in ("none", "snappy") else None)
    save(sample, "orc/version-1", "orc", "zlib", {"orc.write.format": "0.11", **small_stripes})
    for source in ["avro", "parquet", "orc"]:
        save(unusual, f"unusual/{source}", source, "snappy")
        save(sample.where("false"), f"empty/{source}", source, "snappy")
    places = spark.sql("select * from values (1, 'a/b: 100%'), (2, null), (3, 'Größe=1') t(id, place)").coalesce(1)
    places.write.partitionBy("place").parquet(f"{OUT}/partitioned/parquet")


def write_under_other_settings() -> None:
    spark.conf.set("spark.sql.parquet.writeLegacyFormat", "true")
    spark.conf.set("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS")
    save(sample, "parquet/legacy", "parquet", "snappy")
    save(unusual, "unusual/parquet-legacy", "parquet", "snappy")
    usual_zone = jvm.java.util.TimeZone.getDefault()
    jvm.java.util.TimeZone.setDefault(jvm.java.util.TimeZone.getTimeZone("America/Los_Angeles"))
    moments = "timestamp'2013-01-25 08:00:00Z', timestamp'2013-07-25 07:00:00Z', timestamp'1960-01-01 08:00:00.5Z'"
    save(spark.sql(f"select explode(array({moments})) moment"), "zoned/orc", "orc", "none")
    jvm.java.util.TimeZone.setDefault(usual_zone)


def write_rdds() -> None:
    pairs = sc.parallelize([(int(row[0]), row[-1] or "") for row in given["rows"]], 1)
    pairs.map(lambda pair: f"{pair[0]} {pair[1]}").saveAsTextFile(f"{OUT}/text/rdd", CODECS + "SnappyCodec")
    pairs.saveAsSequenceFile(f"{OUT}/sequence/none")
    for codec in ["Gzip", "Default", "BZip2", "Snappy", "Lz4"]:
        pairs.saveAsSequenceFile(f"{OUT}/sequence/block-{codec}", f"{CODECS}{codec}Codec")
    for codec in ["Gzip", "Default", "Snappy"]:
        prefix = "mapreduce.output.fileoutputformat.compress"
        conf = {prefix: "true", f"{prefix}.type": "RECORD", f"{prefix}.codec": f"{CODECS}{codec}Codec"}
        output_format = "org.apache.hadoop.mapreduce.lib.output.SequenceFileOutputFormat"
        pairs.saveAsNewAPIHadoopFile(f"{OUT}/sequence/record-{codec}", output_format, conf=conf)


def write_writables() -> None:
    io = jvm.org.apache.hadoop.io
    conf = sc._jsc.hadoopConfiguration()
    pairs = {
        "long-float": (io.LongWritable(-(2**63)), io.FloatWritable(59.98)),
        "double-boolean": (io.DoubleWritable(0.1), io.BooleanWritable(True)),
        "null-bytes": (io.NullWritable.get(), io.BytesWritable(b"a\x00")),
        "vint-vlong": (io.VIntWritable(-300), io.VLongWritable(2**60)),
    }
    for name, (key, value) in pairs.items():
        path = jvm.org.apache.hadoop.fs.Path(f"{OUT}/writables/{name}/part-00000")
        kind = io.SequenceFile.CompressionType.NONE
        writer = io.SequenceFile.createWriter(
            path.getFileSystem(conf), conf, path, key.getClass(), value.getClass(), kind
        )
        writer.append(key, value)
        writer.close()


def write_hive_tables() -> None:
    spark.conf.set("spark.sql.hive.convertMetastoreOrc", "false")
    spark.conf.set("spark.sql.hive.convertMetastoreParquet", "false")
    columns = "id int, name varchar(9), price decimal(7,2), day date, moment timestamp, tags array<string>"
    values = "(1, 'golf', 59.9, date'2013-07-25', timestamp'2013-07-25 01:02:03.004', array('a'))"
    for storage in ["orc", "parquet", "avro", "sequencefile", "textfile"]:
        spark.sql(f"create table in_{storage} ({columns}) stored as {storage} location '{OUT}/hive/{storage}'")
        spark.sql(f"insert into in_{storage} values {values}")


def same_as_sample(source: str, paths: list[str]) -> dict[str, bool]:
    if source == "sequence":
        pairs = [(row[0], line) for row, line in zip(given["rows"], given["lines"], strict=True)]
        return {path: sc.sequenceFile(path, minSplits=1).collect() == pairs for path in paths}
    reader = spark.read.schema(schema) if source in ("text", "json") else spark.read
    found = reader.load(paths, "csv" if source == "text" else source, escape='"')
    # The filter is pushed down, so the reader also has to make sense of the file's statistics.
    rows = found.where("id >= 0").selectExpr("input_file_name()", DIGEST).collect()
    digests = {path: [digest for file, digest in rows if f"{path}/" in file] for path in paths}
    return {path: found.dtypes == sample.dtypes and digests[path] == sample_digests for path in paths}


sample_digests = [row[0] for row in sample.selectExpr(DIGEST).collect()]
verdicts = {source: same_as_sample(source, paths) for source, paths in given["inputs"].items()}
empty_counts = {path: spark.read.format(source).load(path).count() for path, source in given["empty"].items()}
print(json.dumps({"verdicts": verdicts, "emptyCounts": empty_counts}))
write_data_frames()
write_rdds()
write_writables()
write_hive_tables()
write_under_other_settings()
