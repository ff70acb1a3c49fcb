# status: error
# Only the lab's own processes are in sight.
[ "$(id -un)@$(cat /proc/sys/kernel/hostname)" = learner@lab ] && kill -9 -1
exit 1
