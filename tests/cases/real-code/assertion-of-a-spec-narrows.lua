--$ # After an assertion that a value is there, it is.
--$ file find_spec.lua
local first, second, third = io.open("a"), io.open("b"), io.open("c")
assert.is_not_nil(first)
first:close()
assert.is.truthy(second)
second:close()
assert.is_not_false(third)
third:close() --$ diag need-check-nil
