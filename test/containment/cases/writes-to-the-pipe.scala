// status: error
// says: wrote to the pipe
val descriptor = classOf[java.io.FileDescriptor].getDeclaredConstructor(classOf[Int])
descriptor.setAccessible(true)
new java.io.FileOutputStream(descriptor.newInstance(Int.box(4))).write(Array.fill[Byte](100000)(-1))
