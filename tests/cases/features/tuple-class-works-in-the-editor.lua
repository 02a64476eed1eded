--$ # A tuple class shows its slots, offers its fields, and works with helper types.
---@class Span: [integer, integer]
---@field label string

---@param span Span
---@param values Values<Span>
---@param slot Span[2]
---@param spans Span[]
return function(span, values, slot, spans)
  print(span.label) --$ offers span. label ;; type span Span
  print(values, slot) --$ type values integer|string ;; type slot integer
  print(spans[1][3]) --$ diag tuple-index-range
  table.insert(spans, { 1, "2", label = "a" }) --$ diag assign-type-mismatch
end
