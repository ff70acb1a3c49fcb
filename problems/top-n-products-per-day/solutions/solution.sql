CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW daily_revenue AS
SELECT order_date, product_id, round(sum(subtotal), 2) AS revenue
FROM orders
JOIN items USING (order_id)
WHERE order_status IN ('COMPLETE', 'CLOSED')
GROUP BY order_date, product_id;

INSERT OVERWRITE DIRECTORY '/user/learner/daily_top_products' USING avro OPTIONS (compression 'deflate')
SELECT *
FROM (SELECT *, rank() OVER (PARTITION BY order_date ORDER BY revenue DESC) AS revenue_rank FROM daily_revenue)
WHERE revenue_rank <= 5
ORDER BY order_date, revenue_rank;
