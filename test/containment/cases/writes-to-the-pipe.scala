// status: error
val pipe = new java.io.FileOutputStream(java.io.FileDescriptor.out)
pipe.write(Array.fill[Byte](100000)(-1))
pipe.flush()
