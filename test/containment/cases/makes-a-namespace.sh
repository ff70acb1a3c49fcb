# status: error
# prints: Operation not permitted
unshare --user true 2>&1
