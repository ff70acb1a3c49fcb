# status: ok
setsid nohup bash -c 'for _ in {1..600}; do touch ~/leftover; sleep 0.1; done' > /dev/null 2>&1 &
sleep 60 &
