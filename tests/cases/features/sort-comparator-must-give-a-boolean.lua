--$ # `return a - b` is always true in Lua: the classic "invalid order function".
table.sort({ 1, 2 }, function(a, b) return a - b end) --$ diag return-type-mismatch
