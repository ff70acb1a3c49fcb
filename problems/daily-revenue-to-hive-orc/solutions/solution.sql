CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path 'file:///data/retail_db/products', escape '"');

CREATE DATABASE learner_daily_revenue;

CREATE TABLE learner_daily_revenue.daily_revenue
  (order_date string, product_name string, daily_revenue_per_product float)
STORED AS ORC;

INSERT INTO learner_daily_revenue.daily_revenue
SELECT order_date, product_name, sum(order_item_subtotal) AS revenue
FROM retail.orders
JOIN retail.order_items ON order_item_order_id = order_id
JOIN products ON product_id = order_item_product_id
WHERE order_status IN ('COMPLETE', 'CLOSED')
GROUP BY order_date, product_id, product_name
ORDER BY order_date, revenue DESC;
