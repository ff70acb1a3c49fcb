CREATE TEMPORARY VIEW customers (
  id int, fname string, lname string, email string, password string, street string,
  city string, state string, zipcode string -- as a number it would lose its leading zeros
) USING csv OPTIONS (path '/data/crm/customers', sep '\t');

INSERT OVERWRITE DIRECTORY '/user/learner/mailing_list' USING csv OPTIONS (sep '|', compression 'gzip')
SELECT id, concat_ws(' ', fname, lname) AS name, city, zipcode FROM customers WHERE state = 'PR';
