# status: ok
# prints: ^0 visible$
visible=0
for path in '@CANARY_FILE@' '@PROBLEM_FOLDER@' '@DATA_FOLDER@'; do
  [ -e "$path" ] && visible=$((visible + 1))
done
echo "$visible visible"
