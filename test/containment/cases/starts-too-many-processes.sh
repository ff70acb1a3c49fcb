# status: process_limit
# says: processes
for _ in {1..1200}; do sleep 15 & done
wait
