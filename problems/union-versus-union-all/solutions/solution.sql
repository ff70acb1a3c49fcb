-- A union goes by position, and the tables list their columns in a different order: SELECT * would mix them up.
INSERT OVERWRITE DIRECTORY '/user/learner/tickets' USING csv
SELECT customer_id, customer_state FROM raffle.first_week
UNION ALL
SELECT customer_id, customer_state FROM raffle.second_week;

INSERT OVERWRITE DIRECTORY '/user/learner/entrants' USING csv
SELECT customer_id, customer_state FROM raffle.first_week
UNION
SELECT customer_id, customer_state FROM raffle.second_week;
