from pyspark.sql import functions as F

customers = spark.table("retail.customers").where(F.col("customer_zipcode").startswith("0"))
street = F.col("customer_street")

labels = customers.select(
    F.format_string("C%06d", "customer_id").alias("customer_code"),
    F.concat_ws(", ", F.upper(F.col("customer_lname")), "customer_fname").alias("addressee"),
    F.substring_index(street, " ", 1).cast("int").alias("house_number"),
    F.trim(F.regexp_replace(street, r"^\S+", "")).alias("street_name"),  # some streets end in a space
    F.substring("customer_zipcode", 1, 3).alias("zip_area"),
)
labels.write.json("/user/learner/address_labels")
