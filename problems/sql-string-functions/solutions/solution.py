from pyspark.sql import functions as F

customers = spark.table("retail.customers").where(F.col("customer_zipcode").startswith("0"))
street = F.split("customer_street", " ", 2)  # at the first space only

labels = customers.select(
    F.format_string("C%06d", "customer_id").alias("customer_code"),
    F.concat_ws(", ", F.upper("customer_lname"), "customer_fname").alias("addressee"),
    street[0].cast("int").alias("house_number"),
    F.trim(street[1]).alias("street_name"),  # some streets end in a space
    F.substring("customer_zipcode", 1, 3).alias("zip_area"),
)
labels.write.json("/user/learner/address_labels")
