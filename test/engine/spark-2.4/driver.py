"""Runs the programs of programs.json in one session, on Spark 2.4 or in a lab, and prints what each printed."""

import contextlib
import io
import json
import os

from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
retail_db = os.environ.get("RETAIL_DB", "/public/retail_db")
out = os.environ.get("OUT", "/user/learner/out")

with open("programs.json", encoding="utf-8") as file:
    programs = json.load(file)


def settings():
    return dict(spark.sql("set").collect())


def printed_by(case):
    names = {
        "spark": spark,
        "sc": spark.sparkContext,
        "ORDERS": retail_db + "/orders",
        "ITEMS": retail_db + "/order_items",
        "OUT": out + "/" + case["name"],
    }
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        try:
            exec(programs["prelude"] + "\n" + case["code"], names)
        except Exception as failure:
            return {"output": None, "error": str(failure)[:300]}
    return {"output": printed.getvalue().strip()}


before = settings()
results = {}
for case in programs["cases"]:
    results[case["name"]] = printed_by(case)
    for key, value in settings().items():
        if key not in before:
            spark.conf.unset(key)
        elif value != before[key]:
            spark.conf.set(key, before[key])
    spark.catalog.clearCache()
print(json.dumps(results))
