CREATE DATABASE IF NOT EXISTS marketing;

CREATE TABLE marketing.sale_prices STORED AS PARQUET TBLPROPERTIES ('parquet.compression' = 'LZ4') AS
SELECT product_id, product_name, round(product_price * 0.85, 2) AS sale_price
FROM retail.products
WHERE product_price > 100;
