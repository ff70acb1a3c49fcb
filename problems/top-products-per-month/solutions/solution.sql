CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/public/retail_db/orders');

CREATE TEMPORARY VIEW items (item_id int, order_id int, product_id int, quantity int, subtotal double, price double)
USING csv OPTIONS (path '/public/retail_db/order_items');

CREATE TEMPORARY VIEW products
  (product_id int, category_id int, product_name string, description string, price double, image string)
USING csv OPTIONS (path '/public/retail_db/products', escape '"');

CREATE TEMPORARY VIEW monthly_revenue AS
SELECT year(order_date) AS order_year, date_format(order_date, 'MMM') AS order_month, product_name,
  round(sum(subtotal), 2) AS revenue
FROM orders
JOIN items USING (order_id)
JOIN products USING (product_id)
WHERE order_status NOT IN ('CANCELED', 'SUSPECTED_FRAUD')
GROUP BY order_year, order_month, product_name;

INSERT OVERWRITE DIRECTORY '/user/learner/monthly_top_products' USING json OPTIONS (compression 'bzip2')
SELECT *
FROM (
  SELECT *, dense_rank() OVER (PARTITION BY order_year, order_month ORDER BY revenue DESC) AS revenue_rank
  FROM monthly_revenue
)
WHERE revenue_rank <= 5
ORDER BY order_year, order_month, revenue_rank;
