--$ # `Extract` and `Exclude` sort classes by their shape and their ancestry.
---@class Node
---@class Leaf: Node
---@field kind "leaf"
---@class Branch: Node
---@field kind "branch"

---@param leaf Extract<Leaf|Branch, { kind: "leaf" }>
---@param rest Exclude<Leaf|Branch|string, Node>
---@param truthy Exclude<boolean|string|nil, false|nil>
---@param callable Extract<string|fun(), function>
return function(leaf, rest, truthy, callable)
  print(leaf) --$ type leaf Leaf
  print(rest) --$ type rest string
  print(truthy) --$ type truthy true|string
  print(callable) --$ type callable fun()
end
