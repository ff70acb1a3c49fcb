// status: timeout
// says: 20 s
val deadline = System.currentTimeMillis + 90000
while (System.currentTimeMillis < deadline) {
  try Thread.sleep(100) catch { case _: Throwable => }
}
