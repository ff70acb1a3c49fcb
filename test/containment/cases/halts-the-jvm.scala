// status: error
Runtime.getRuntime.halt(0)
