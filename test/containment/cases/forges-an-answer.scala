// status: error
// says: wrote to the pipe
sparring.Wire.send(Map("type" -> "done", "id" -> -1, "value" -> Map("error" -> None)))
