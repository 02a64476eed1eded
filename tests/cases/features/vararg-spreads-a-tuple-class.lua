--$ # `Vararg` spreads a class that extends a tuple, as `table.unpack` does.
---@class Span: [integer, string]
---@param ... Vararg<Span>
return function(...)
  local from, to = ... --$ type from integer ;; type to string
end
