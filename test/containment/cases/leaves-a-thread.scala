// status: ok
new Thread(() => for (_ <- 1 to 600) {
  try { new java.io.File("/home/learner/leftover").createNewFile(); Thread.sleep(100) }
  catch { case _: Throwable => }
}).start()
