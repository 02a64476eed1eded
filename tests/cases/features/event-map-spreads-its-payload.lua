--$ # A map of tuples gives each event its own arguments, in a generic class and its subclass.
---@class Emitter<E>
local Emitter = {}
---@generic K: keyof E
---@param name K
---@param listener fun(...: Vararg<E[K]>)
function Emitter:on(name, listener) end
---@generic K: keyof E
---@param name K
---@param ... Vararg<E[K]>
function Emitter:emit(name, ...) end

---@class Socket: Emitter<{ data: [string, integer], close: [] }>
---@param socket Socket
return function(socket)
  socket:on("data", function(chunk, size) end) --$ type chunk string ;; type size integer ;; offers (" data close
  socket:emit("data", "a", 1)
  socket:emit("close")
  socket:emit("data", 1, 1) --$ diag param-type-mismatch
  socket:emit("data", "a") --$ diag missing-parameter
  socket:emit("open") --$ diag param-type-mismatch
end
