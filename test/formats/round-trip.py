"""Packs texts with each of Hadoop's codecs, joins the streams, and says what Hadoop reads back. Runs in a lab."""

import hashlib
import json
from contextlib import suppress
from pathlib import Path

from py4j.protocol import Py4JJavaError

jvm = sc._jvm
io = jvm.org.apache.hadoop.io
conf = sc._jsc.hadoopConfiguration()
given = json.loads(Path("/data/given.json").read_text(encoding="utf-8"))
OUT = Path(given["out"])


def hadoop_path(path: Path):
    path.parent.mkdir(parents=True, exist_ok=True)
    return jvm.org.apache.hadoop.fs.Path(f"file://{path}")


def pack(codec, text: str) -> bytes:
    sink = jvm.java.io.ByteArrayOutputStream()
    stream = codec.createOutputStream(sink)
    stream.write(text.encode())
    stream.close()
    return bytes(sink.toByteArray())


def digest_as_read(path: Path) -> str:
    """Through the reader behind sc.textFile, without the cost of a job."""
    split = jvm.org.apache.hadoop.mapred.FileSplit(hadoop_path(path), 0, path.stat().st_size, NO_HOSTS)
    reader = jvm.org.apache.hadoop.mapred.LineRecordReader(conf, split)
    offset, line, lines = io.LongWritable(), io.Text(), []
    while reader.next(offset, line):
        lines.append(line.toString())
    reader.close()
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()


def write_sequence(path: Path, codec, kind: str, values: list) -> None:
    target = hadoop_path(path)
    key, unit = io.NullWritable.get(), getattr(io.SequenceFile.CompressionType, kind)
    classes = key.getClass(), (values[0] if values else key).getClass()
    writer = io.SequenceFile.createWriter(target.getFileSystem(conf), conf, target, *classes, unit, codec)
    for value in values:
        writer.append(key, value)
        writer.sync()
    writer.close()


NO_HOSTS = sc._gateway.new_array(jvm.java.lang.String, 0)
digests = {}
for name in given["codecs"]:
    codec = io.compress.CompressionCodecFactory(conf).getCodecByName(name)
    streams = {kind: pack(codec, text) for kind, text in given["texts"].items()} | {"stray": b"\xff" * 9}
    for kinds in given["joins"]:
        path = OUT / name / f"{'+'.join(kinds)}{codec.getDefaultExtension()}"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(b"".join(streams[kind] for kind in kinds))
        with suppress(Py4JJavaError):
            digests[f"{name}/{'+'.join(kinds)}"] = digest_as_read(path)
    for unit in ["RECORD", "BLOCK"]:
        texts = [io.Text(text) for text in given["texts"].values()]
        for label, values in {"texts": texts, "nulls": [io.NullWritable.get()] * 2, "none": []}.items():
            write_sequence(OUT / name / f"{unit}-{label}.seq", codec, unit, values)
print(json.dumps(digests))
