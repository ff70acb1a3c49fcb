import org.apache.spark.sql.functions._

val street = $"customer_street"

spark.table("retail.customers")
  .where($"customer_zipcode".startsWith("0"))
  .select(
    format_string("C%06d", $"customer_id").as("customer_code"),
    concat_ws(", ", upper($"customer_lname"), $"customer_fname").as("addressee"),
    substring_index(street, " ", 1).cast("int").as("house_number"),
    trim(regexp_replace(street, "^\\S+", "")).as("street_name"), // some streets end in a space
    substring($"customer_zipcode", 1, 3).as("zip_area")
  )
  .write.json("/user/learner/address_labels")
