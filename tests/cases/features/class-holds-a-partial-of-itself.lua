---@class Style
---@field width integer
---@field hover? Partial<Style>

---@param style Style
return function(style)
  local width = style.hover.hover.width --$ type width integer?
  style.hover = { hover = { width = "wide" } } --$ diag assign-type-mismatch
end
