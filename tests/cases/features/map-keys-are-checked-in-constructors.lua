--$ # Keys of a map are checked in constructors as in assignments.
---@class Node
---@type table<"a"|"b", integer>
local few = { a = 1, c = 2 } --$ diag *
---@type table<integer, string>
local numbered = { "a", [5] = "b", name = "c" } --$ diag *
---@type table<string, integer>
local named = { 1, 2 } --$ diag *
---@type table<Node, boolean>
local seen = {}

---@param node Node
---@param names string[]
return function(node, names)
  seen[node] = true
  seen["node"] = true --$ diag *
  few.c = 1 --$ diag *
  names[1] = 1 --$ diag assign-type-mismatch
end
