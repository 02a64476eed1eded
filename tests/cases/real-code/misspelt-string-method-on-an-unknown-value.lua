--$ # A method that is a slip for one of `string`'s, and is written nowhere else, is a fault also on a value of unknown type.
local function parse(line, picked, tree)
  print(line:mathc("%d+")) --$ diag undefined-field
  print(picked[1]:gsb("a", "b")) --$ diag undefined-field
  print(tree:bind(), tree:sum(), tree:get_node(), tree:bytes())
end
return parse
