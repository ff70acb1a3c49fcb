const SparkContext = `
  textFile(name, minPartitions=None) > RDD<String> # The lines of a file, a directory or a pattern.
  parallelize(c, numSlices=None) > RDD # Makes an RDD of a local collection.
  sequenceFile(path) > PairRDD # The keys and values of SequenceFiles.
  wholeTextFiles(path, minPartitions=None) > PairRDD # Each file's path with its whole text.
  [scala] objectFile(path) > RDD # Reads what saveAsObjectFile wrote.
  [py] pickleFile(name) > RDD # Reads what saveAsPickleFile wrote.
  range(start, end, step=1) > RDD # Whole numbers. The end is left out.
  emptyRDD() > RDD # An RDD with nothing in it.
  union(rdds) > RDD # Appends several RDDs.
  broadcast(value) > Broadcast # Sends a value to each executor once.
  [py] accumulator(value) > Accumulator # A total that tasks add to and the driver reads.
  [scala] longAccumulator(name=…) > Accumulator # A total that tasks add to and the driver reads.
  getConf() > SparkConf # A copy of the application's settings.
  [scala] hadoopConfiguration # Hadoop's settings.
  setLogLevel(logLevel) # How much Spark logs, such as "WARN".
  defaultParallelism # The number of partitions when none is given.
  applicationId > String # The application's id.
  version > String # The version of Spark.
  stop() # Ends the application.`;

const RDD = `
  map(f) > RDD # Turns each element into one other.
  filter(f) > this # Keeps the elements for which the function is true.
  flatMap(f) > RDD # Turns each element into any number of others.
  take(num) > List # Brings the first elements to the driver.
  collect() > List # Brings every element to the driver.
  count() # How many elements there are.
  first() # The first element.
  [py] saveAsTextFile(path, compressionCodecClass=None) # Writes a line for each element, a file for each partition.
  [scala] saveAsTextFile(path, codec=…) # Writes a line for each element, a file for each partition.
  [py] toDF(schema=None) > DataFrame # Makes a DataFrame of rows or tuples.
  [scala] toDF(*cols) > DataFrame # Makes a DataFrame of tuples or case classes.
  distinct(numPartitions=None) > this # Keeps one of each set of equal elements.
  sortBy(keyfunc, ascending=True) > this # Sorts by what the function gives.
  keyBy(f) > PairRDD # Pairs each element with the key that the function gives.
  groupBy(f, numPartitions=None) > PairRDD # Gathers the elements for which the function gives one key.
  coalesce(numPartitions, shuffle=False) > this # Merges partitions, so fewer files are written.
  repartition(numPartitions) > this # Shuffles the elements into this many partitions.
  getNumPartitions() # How many partitions there are.
  mapPartitions(f) > RDD # Turns each partition's iterator into another.
  mapPartitionsWithIndex(f) > RDD # Like mapPartitions, and also passes the partition's number.
  union(other) > this # Appends another RDD. Duplicates stay.
  intersection(other) > this # The distinct elements that both have.
  subtract(other) > this # The elements that the other lacks.
  cartesian(other) > PairRDD # Pairs every element with every element of the other.
  zip(other) > PairRDD # Pairs elements by position. The partitions must match in size.
  zipWithIndex() > PairRDD # Pairs each element with its position, from 0.
  reduce(f) # Combines all elements, two at a time.
  [py] fold(zeroValue, op) # Like reduce, from a starting value in each partition.
  [scala] fold(zeroValue)(op) # Like reduce, from a starting value in each partition.
  [py] aggregate(zeroValue, seqOp, combOp) # Folds each partition, then combines the results.
  [scala] aggregate(zeroValue)(seqOp, combOp) # Folds each partition, then combines the results.
  countByValue() # How often each element occurs, on the driver.
  top(num; key=None) > List # The greatest elements, greatest first.
  takeOrdered(num; key=None) > List # The least elements, least first.
  takeSample(withReplacement, num, seed=None) > List # This many random elements.
  sample(withReplacement, fraction, seed=None) > this # A random share of the elements.
  min(; key=None) # The least element.
  max(; key=None) # The greatest element.
  sum() # The total of the numbers.
  mean() # The average of the numbers.
  stats() # Count, mean, deviation, least and greatest, in one pass.
  isEmpty() # Whether there are no elements.
  foreach(f) # Calls a function on each element, on the executors.
  foreachPartition(f) # Calls a function once for each partition's elements.
  glom() > RDD # Each partition as one list.
  cache() > this # Keeps the elements after they are first computed.
  persist(storageLevel=…) > this # Like cache, with a choice of memory or disk.
  unpersist() > this # Frees what cache kept.
  toDebugString() # The steps that lead to this RDD.
  [scala] saveAsObjectFile(path) # Writes serialised Java objects.
  [py] saveAsPickleFile(path) # Writes pickled Python objects.`;

/** What an RDD of pairs has besides. */
const PairRDD = `
  reduceByKey(func, numPartitions=None) > PairRDD # Combines each key's values, two at a time.
  mapValues(f) > PairRDD # Changes each value and keeps its key.
  groupByKey(numPartitions=None) > PairRDD # Gathers each key's values. All of them are shuffled.
  sortByKey(ascending=True, numPartitions=None) > PairRDD # Sorts by key.
  join(other, numPartitions=None) > PairRDD # Gives (key, (left, right)) for the keys that both have.
  leftOuterJoin(other, numPartitions=None) > PairRDD # A join that keeps every key of this side.
  rightOuterJoin(other, numPartitions=None) > PairRDD # A join that keeps every key of the other side.
  fullOuterJoin(other, numPartitions=None) > PairRDD # A join that keeps the keys of both sides.
  cogroup(other) > PairRDD # For each key, its values on this side and on the other.
  subtractByKey(other) > PairRDD # The pairs whose key the other lacks.
  [py] aggregateByKey(zeroValue, seqFunc, combFunc) > PairRDD # Folds each key's values into a result of any type.
  [scala] aggregateByKey(zeroValue)(seqOp, combOp) > PairRDD # Folds each key's values into a result of any type.
  [py] foldByKey(zeroValue, func) > PairRDD # Like reduceByKey, from a starting value.
  [scala] foldByKey(zeroValue)(func) > PairRDD # Like reduceByKey, from a starting value.
  combineByKey(createCombiner, mergeValue, mergeCombiners) > PairRDD # Folds each key's values, from its first.
  flatMapValues(f) > PairRDD # Turns each value into several, all with its key.
  keys() > RDD # The keys alone.
  values() > RDD # The values alone.
  countByKey() # How many pairs each key has, on the driver.
  collectAsMap() # Brings the pairs to the driver, one value for each key.
  lookup(key) > List # The values of one key.
  [py] partitionBy(numPartitions) > PairRDD # Shuffles so that equal keys share a partition.
  [scala] partitionBy(partitioner) > PairRDD # Shuffles so that equal keys share a partition.
  [py] saveAsSequenceFile(path, compressionCodecClass=None) # Writes the pairs as SequenceFiles.
  [scala] saveAsSequenceFile(path, codec=…) # Writes the pairs as SequenceFiles.`;

const Broadcast = `
  value # What was broadcast.
  unpersist() # Frees the executors' copies.`;

const Accumulator = `
  add(term) # Adds to the total.
  value # The total so far. Only the driver can read it.`;

export const RDDS = { SparkContext, RDD, PairRDD, Broadcast, Accumulator };
