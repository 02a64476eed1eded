--$ # Outside a spec, the assertions of a test draw no warning beyond that for its framework's globals.
it("adds", function() --$ diag undefined-global
  assert.same(2, 1 + 1)
end)
--$ file plain.lua
assert.same(2, 1 + 1) --$ diag undefined-field
