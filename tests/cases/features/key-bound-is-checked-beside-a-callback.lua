--$ # A key that the class's type argument lacks is refused, whatever the other arguments are.
---@class Events
---@field saved string
---@class Emitter<E>
local Emitter = {}
---@generic Name: keyof E
---@param name Name
---@param listener fun(payload: E[Name])
function Emitter:on(name, listener) end
---@generic Name: keyof E
---@param name Name
function Emitter:off(name) end
---@generic E
---@param events `E`
---@return Emitter<E>
function Emitter.new(events) return setmetatable({}, Emitter) end
---@param events Emitter<Events>
return function(events)
  events:off("svaed") --$ diag param-type-mismatch
  events:on("svaed", print) --$ diag param-type-mismatch
  events:on("svaed", function() end) --$ diag param-type-mismatch
  Emitter.new("Events"):off("svaed") --$ diag param-type-mismatch
end
