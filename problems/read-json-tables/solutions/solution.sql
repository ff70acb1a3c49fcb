CREATE TEMPORARY VIEW orders USING json OPTIONS (path '/public/retail_db_json/orders');
CREATE TEMPORARY VIEW items USING json OPTIONS (path '/public/retail_db_json/order_items');

INSERT OVERWRITE DIRECTORY '/user/learner/reserved_stock' USING csv OPTIONS (sep '|')
SELECT order_id, order_date, order_customer_id, sum(order_item_quantity) AS units
FROM orders
JOIN items ON order_item_order_id = order_id
WHERE order_status = 'PAYMENT_REVIEW'
GROUP BY order_id, order_date, order_customer_id;
