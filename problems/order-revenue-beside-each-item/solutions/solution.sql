CREATE TEMPORARY VIEW items
  (order_item_id int, order_item_order_id int, order_item_product_id int, order_item_quantity int,
   order_item_subtotal double, order_item_product_price double)
USING csv OPTIONS (path '/data/order_items');

INSERT OVERWRITE DIRECTORY '/user/learner/items_with_total' USING avro
SELECT *, round(sum(order_item_subtotal) OVER (PARTITION BY order_item_order_id), 2) AS order_revenue
FROM items;
