--$ # With `Vararg<E[K]>`, both the key and the values that follow it are checked.
---@class Emitter<E>
local Emitter = {}
---@generic K: keyof E
---@param name K
---@param ... Vararg<E[K]>
function Emitter:emit(name, ...) end
---@param socket Emitter<{ data: [string, integer], close: [] }>
return function(socket)
  socket:emit("data", "a", 1)
  socket:emit("close")
  socket:emit("data", 1, 1) --$ diag param-type-mismatch
  socket:emit("data", "a") --$ diag missing-parameter
  socket:emit("open") --$ diag param-type-mismatch
end
