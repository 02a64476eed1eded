--$ # The second result of `gsub` makes the first a position for `table.insert`, which Lua refuses.
---@param names string[]
return function(names)
  table.insert(names, names[1]:gsub("a", "b")) --$ diag *
end
