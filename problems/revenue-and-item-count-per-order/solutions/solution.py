totals = (
    sc.textFile("/public/retail_db/order_items")
    .map(lambda line: line.split(","))
    .map(lambda item: (int(item[1]), float(item[4])))
    .aggregateByKey(
        (0.0, 0),
        lambda total, subtotal: (total[0] + subtotal, total[1] + 1),  # within a partition
        lambda a, b: (a[0] + b[0], a[1] + b[1]),  # between partitions
    )
)
totals.map(lambda row: f"{row[0]}|{row[1][0]:.2f}|{row[1][1]}").saveAsTextFile("/user/learner/order_totals")
