val query = """
  select team, priority, count(*) as ticket_count, min(opened_on) as oldest
  from tickets
  where closed_on is null and priority >= 3
  group by team, priority
"""

val backlog = spark.read.format("jdbc")
  .options(Map("url" -> "jdbc:mysql://localhost/helpdesk", "user" -> "learner", "password" -> "practice"))
  .option("dbtable", s"($query) as backlog")
  .load()
backlog.write.json("/user/learner/urgent_backlog")
