select product_category_id, product_id, product_name, product_price,
  dense_rank() over (partition by product_category_id order by product_price desc) as place
from products
qualify place <= 5
