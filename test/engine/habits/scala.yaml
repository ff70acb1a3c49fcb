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
