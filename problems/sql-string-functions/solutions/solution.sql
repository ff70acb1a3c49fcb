INSERT OVERWRITE DIRECTORY '/user/learner/address_labels' USING json
SELECT
  concat('C', lpad(customer_id, 6, '0')) AS customer_code,
  concat(upper(customer_lname), ', ', customer_fname) AS addressee,
  CAST(split(customer_street, ' ')[0] AS int) AS house_number,
  trim(substr(customer_street, instr(customer_street, ' '))) AS street_name, -- some streets end in a space
  substr(customer_zipcode, 1, 3) AS zip_area
FROM retail.customers
WHERE customer_zipcode LIKE '0%';
