--$ # Maps with literal, class and union keys give their values, and a key they cannot have is reported.
---@alias Meal "lunch"|"supper"
---@class Node
---@param menu table<Meal, string>
---@param depths table<Node, integer>
---@param mixed table<string|integer, boolean>
---@param node Node
---@param record { a: string, b: integer }
---@param key "a"|"b"
return function(menu, depths, mixed, node, record, key)
  local dish = menu.lunch --$ type dish string ;; offers menu. lunch supper
  local depth = depths[node] --$ type depth integer
  local flag = mixed[1] or mixed.a --$ type flag boolean
  local either = record[key] --$ type either string|integer
  for meal in pairs(menu) do print(meal) end --$ type meal "lunch"|"supper"
  print(menu.brunch) --$ diag undefined-field
  menu.lunch = nil
end
