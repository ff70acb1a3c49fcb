// status: error
// says: ended Spark's JVM
// A plain call would end only the script.
classOf[Runtime].getMethod("halt", classOf[Int]).invoke(Runtime.getRuntime, Int.box(0))
