from pyspark.sql import functions as F

# The zip code is a string: as a number it would lose its leading zeros.
customers = spark.read.csv(
    "/data/crm/customers",
    sep="\t",
    schema="id int, fname string, lname string, email string, password string, street string, "
    "city string, state string, zipcode string",
)

(
    customers.where(F.col("state") == "PR")
    .select("id", F.concat_ws(" ", "fname", "lname"), "city", "zipcode")
    .write.csv("/user/learner/mailing_list", sep="|", compression="gzip")
)
