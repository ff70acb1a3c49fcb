CREATE TEMPORARY VIEW orders (order_id int, order_date string, order_customer_id int, order_status string)
USING csv OPTIONS (path '/data/restored/orders');

CREATE TEMPORARY VIEW items
  (order_item_id int, order_item_order_id int, order_item_product_id int, order_item_quantity int,
   order_item_subtotal double, order_item_product_price double)
USING csv OPTIONS (path '/data/restored/order_items');

INSERT OVERWRITE DIRECTORY '/user/learner/orphan_items' USING json
SELECT * FROM items LEFT ANTI JOIN orders ON order_id = order_item_order_id;
