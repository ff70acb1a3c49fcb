query = """
    select team, priority, count(*) as ticket_count, min(opened_on) as oldest
    from tickets
    where closed_on is null and priority >= 3
    group by team, priority
"""

backlog = (
    spark.read.format("jdbc")
    .options(url="jdbc:mysql://localhost/helpdesk", user="learner", password="practice", query=query)
    .load()
)
backlog.write.json("/user/learner/urgent_backlog")
