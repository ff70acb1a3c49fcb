-- INSERT goes by position, so list the columns in the table's own order.
INSERT INTO crm.members
SELECT customer_id, last_name, first_name, city FROM json.`/data/web/applications` WHERE verified;
