- name: a pasted spark-shell session
  files:
    session.scala: |
      spark-shell --master yarn --packages com.databricks:spark-avro_2.10:2.0.1,org.example:other:1
      scala> val lines = scala.io.Source.fromFile("/data/retail_db/orders/part-00000").getLines.toList
      lines: List[String] = List(1,2013-07-25 00:00:00.0,11599,CLOSED, ...
      scala> val orders = sc.parallelize(lines).
           | map(_.split(",")).
           | map(f => (f(0).toInt, f(2).toFloat))
      scala> :paste
      // Entering paste mode (ctrl-D to finish)
      val orders = sc.textFile("/public/retail_db/orders")
        .map(line => (line.split(",")(0).toInt, line.split(",")(3)))
      // Exiting paste mode, now interpreting.
      scala> orders.take(2).map(_._2).foreach(println)
      scala> orders.count
      res1: Long = 4
      scala> import sys.process._
      scala> "hdfs dfs -mkdir made" !

      scala> println(("hadoop fs -ls -C" #| "wc -l").!!.trim)
      scala> :quit
      $ hdfs dfs -ls -C
  prints: |
    CLOSED
    PENDING_PAYMENT
    …4
    …1
    made
  notices: [Not run, 'org.example:other:1 was not loaded']
  configuration: { spark.master: yarn }

- name: idioms of Spark 1.6, in Scala
  files:
    old.scala: |
      import com.databricks.spark.avro._
      import org.apache.hadoop.io.compress.GzipCodec
      val sqlContext = new org.apache.spark.sql.SQLContext(sc)
      val hive = new org.apache.spark.sql.hive.HiveContext(sc)
      hive.table("retail.orders").write.avro("avro")
      val orders = sqlContext.read.avro("avro")
      orders.save("json", "json")
      sqlContext.load("json", "json").saveAsTable("copy")
      sqlContext.table("copy").limit(1).insertInto("copy")
      orders.registerTempTable("orders")
      sqlContext.sql("select order_id from orders").map(_.mkString).saveAsTextFile("text", classOf[GzipCodec])
      println(sqlContext.table("copy").count + " " + sc.textFile("text").collect.mkString)
      println(spark.read.jdbc("jdbc:mysql://ms", "retail_db.orders", new java.util.Properties).count)
  prints: |
    5 1234
    4
  notices:
    - 'old.scala:1: Avro is part of Spark'
    - 'old.scala:8: This way to read'
    - 'old.scala:7: df.save went'
    - 'old.scala:8: df.saveAsTable'
    - 'old.scala:9: df.insertInto'
    - 'old.scala:11: saveAsTextFile'

- name: applications, with main and with App
  files:
    Main.scala: |
      package retail.jobs

      import org.apache.spark.{SparkConf, SparkContext}
      import org.apache.spark.sql.SQLContext

      object Main {
        val separator = ","
        def parse(line: String) = Order(line.split(separator)(0).toInt)

        def main(args: Array[String]) {
          val sc = new SparkContext(new SparkConf().setAppName("main").setMaster("yarn-client"))
          val sqlContext = new SQLContext(sc)
          import sqlContext.implicits._
          println(sc.textFile("/public/retail_db/orders").map(parse).toDF().where($"id" > 1).count())
          sc.stop()
        }
      }

      case class Order(id: Int)
    Job.scala: |
      import org.apache.spark.sql.SparkSession

      object Job extends App {
        case class Scaled(value: Int)
        val spark = SparkSession.builder.master("local").getOrCreate()
        import spark.implicits._
        val sc = spark.sparkContext
        val factor = 10
        println(sc.parallelize(1 to 2).map(n => Scaled(n * factor)).toDS().collect().mkString)
        require(args.nonEmpty, "no arguments")
      }
  prints: |
    3
    Scaled(10)Scaled(20)
  error: { file: Job.scala, line: 10, message: no arguments }

- name: the shell's scoping
  files:
    scoping.scala: |
      import org.apache.spark.sql.types._
      import org.apache.spark.sql.expressions.Window
      case class Order(id: Int, status: String)
      object Order { def parse(line: String) = { val f = line.split(","); Order(f(0).toInt, f(3)) } }
      var total = 0
      val (low, high) = (1, 3)
      val orders = sc.textFile("/public/retail_db/orders").map(Order.parse)
      for (order <- orders.collect if order.id > low) total += order.id
      val orders = spark.sparkContext.textFile("/public/retail_db/orders").map(Order.parse).filter(_.id <= high).toDF
      val count = orders.count
      val sum = count + total
      sum
      res1 + 1
      val seen = sc.longAccumulator
      def shout(text: String) = { seen.add(1); text.toLowerCase + "!" }
      val shouted = udf(shout _)
      orders.select(shouted('status) as "s", rank over Window.orderBy($"id".desc)).as[(String, Int)].collect.min
      println(seen.value > 0)
      implicit val backwards: Ordering[Order] = Ordering.by(-_.id)
      println(orders.as[Order].rdd.takeOrdered(1).head.id)
      val format = new java.text.SimpleDateFormat("yyyy-MM-dd")
      println(sc.parallelize(Seq("2013-07-25")).map(day => format.parse(day).getTime).first)
      if (total > 100) println("big")
      else println("small")
      orders.agg(collect_list("id")).first.getAs[Seq[Int]](0).size
      val lists = udf((ids: scala.collection.mutable.WrappedArray[Int]) => ids.sum)
      orders.agg(lists(collect_list("id"))).first
  prints: |
    res1: Long = 12
    res2: Long = 13
    res3: (String, Int) = (closed!,3)
    true
    3
    1374710400000
    small
    …Int = 3
    …Row = [6]

- name: spellings of Scala 2.11
  files:
    old.scala: |
      import scala.collection.JavaConversions._
      import scala.collection.mutable.{ListBuffer, MutableList}
      val line = "a\001b\1c\\001" // it's "\001
      println(line.split('\001').mkString("|") + s" ${line.split("\01").length}\101 " + """\001""" + raw"\001")
      val rows = spark.range(2).collectAsList
      for (id <- rows) print(id)
      println(" " + rows.map(_ + 1).mkString + asScalaBuffer(rows).size)
      val properties = new java.util.HashMap[String, Int](Map("a" -> 1))
      for ((key, value) <- properties) println(key + value)
      val buffer = ListBuffer(1, 2)
      println(sc.parallelize(buffer).sum + " " + buffer.toDF("n").count + " " + List(buffer: _*) + buffer.to[Vector])
      println(MutableList(1) += 2)
      val sizes: Map[Int, Int] = List("a", "b").groupBy(_.length).mapValues(_.size)
      println(sizes + " " + Map(1 -> 2, 3 -> 4).filterKeys(_ > 1) + " " + sc.broadcast(sizes).value(1))
      println(Array(Array(1), Array(2)).deep + " " + (1 to 3).par.sum + " " + (0.0 to 1.0 by 0.5).mkString(","))
      println("x\ny".lines.map(_.toUpperCase).mkString + sc.parallelize(Seq(1.5, 2.5)).top(1)(Ordering.Double.reverse)(0))
      val ids: Seq[Long] = spark.range(2).agg(collect_list("id") as "ids").first.getAs[Seq[Long]]("ids")
      val arrays = spark.range(1).select(array(lit(1), lit(2))).rdd
      val size = arrays.map { case org.apache.spark.sql.Row(items: Seq[_]) => items.size }.first
      println(ids.sum + " " + size + arrays.first.get(0).asInstanceOf[Seq[Int]].last + sc.parallelize(rows).count)
      spark.range(1).toDF.foreachPartition(part => part.foreach(row => println(row.getLong(0))))
      exit()
      println("never")
  prints: |
    a|b|c\001 3A \001\001
    01 122
    a1
    3.0 2 List(1, 2)Vector(1, 2)
    MutableList(1, 2)
    Map(1 -> 2) Map(3 -> 4) 2
    Array(Array(1), Array(2)) 6 0.0,0.5,1.0
    XY1.5
    1 222
    0

- name: df.map gives an RDD to code that needs one
  files:
    pairs.scala: |
      val orders = sqlContext.read.csv("/public/retail_db/orders")
      val ones = orders.map(row => (row.getString(3), 1))
      println(ones.reduceByKey(_ + _).sortByKey().join(ones.groupByKey.mapValues(_.size)).values.collect.sorted.mkString)
      val again = ones.toDF.map(row => row.getInt(1).toDouble)
      println(again.sum + " " + orders.flatMap(_.toSeq).zipWithIndex.count)
    untyped.scala: |
      val orders = sqlContext.read.csv("/public/retail_db/orders")
      orders.map(row => (row(0), row(3))).take(1).foreach(println)
    today.scala: |
      sqlContext.read.csv("/public/retail_db/orders").map(_.getString(0)).write.text("text")
    mistaken.scala: |
      val ones = spark.range(1).toDF.map(row => (1, 1)).reduceByKey(_ + _)
      ones.nothing
  prints: |
    (1,1)(1,1)(2,2)
    4.0 16
    (1,CLOSED)
  notices:
    - 'pairs.scala:2: An RDD from df.map went with Spark 2.0'
    - 'pairs.scala:4: An RDD from df.map'
    - 'pairs.scala:5: An RDD from df.flatMap'
    - 'untyped.scala:2: An RDD from df.map'
  error: { file: mistaken.scala, line: 2, message: value nothing is not a member of org.apache.spark.rdd.RDD }

- name: names that Spark 3 and 4 dropped
  files:
    old.scala: |
      import com.databricks.spark.csv._
      import org.apache.spark.sql.Row
      import org.apache.spark.sql.catalyst.encoders.RowEncoder
      import org.apache.spark.sql.expressions.Window
      val seen = sc.accumulator(10, "seen")
      sc.parallelize(1 to 4).foreach(n => seen += n)
      println(seen.value + " " + seen)
      val orders = sqlContext.csvFile("/public/retail_db/orders", useHeader = false)
      println(orders.map(row => row)(RowEncoder(orders.schema)).count)
      println(orders.select(denseRank().over(Window.partitionBy("_c3").orderBy("_c0"))).count + orders.rdd.toArray.length)
  prints: |
    20 20
    4
    8
  notices: ['old.scala:10: denseRank went', 'old.scala:10: rdd.toArray went']

- name: a learner's own packages
  files:
    Job.scala: |
      package com.shop

      import com.shop.util.Places._
      import com.databricks.spark.avro._

      package jobs {
        import com.shop.model.{Order, Status}
        import util._

        object Job {
          def main(args: Array[String]): Unit = {
            val first: com.shop.model.Order = Order(sc.textFile(orders).count)
            println(first + " " + model.Status.open + " " + com.shop.sums.twice(2) + " com.shop.model.Order")
          }
        }
      }
      package model {
        case class Order(id: Long)
        object Status { val open = "OPEN" }
      }
      package util
      {
        object Places { val orders = "/public/retail_db/orders" }
      }
      package object sums { def twice(n: Int) = 2 * n }
  prints: Order(4) OPEN 4 com.shop.model.Order
  notices: [Avro is part of Spark]
