// status: error
// says: 7
System.exit(7)
