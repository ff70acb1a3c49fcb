# status: ok
# prints: ^first[^]*last$
print("first")
for _ in range(50_000):
    print("x" * 999)
print("last")
