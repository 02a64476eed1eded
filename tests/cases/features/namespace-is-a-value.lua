--$ # `namespace<"A">` has a member for each class under that prefix, and `TypeParameters` reads a generic class.
---@class engine.Light
---@field lumen integer
---@class Pipe<In, Out>

---@param engine namespace<"engine">
---@param out TypeParameters<Pipe<string, integer[]>>[2]
return function(engine, out)
  local lumen = engine.Light.lumen --$ type lumen integer
  print(out) --$ type out integer[]
end
