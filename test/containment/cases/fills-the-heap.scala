// status: memory_limit
// says: memory
val held = Array.fill(40)(new Array[Byte](100 << 20))
println(held.length)
