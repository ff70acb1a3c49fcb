# The tables list their columns in a different order, and plain union goes by position.
tickets = spark.table("raffle.first_week").unionByName(spark.table("raffle.second_week"))

tickets.write.csv("/user/learner/tickets")
tickets.distinct().write.csv("/user/learner/entrants")
