--$ # An annotation that stops short gets one warning, and what was parsed is kept.
---@class --$ diag luadoc-miss-class-name

---@alias Lonely --$ diag luadoc-miss-alias-extends

---@class Half
---@field size --$ diag luadoc-miss-field-extends
---@field name string

---@type table<string, integer --$ diag luadoc-miss-symbol
local open = {}

---@diagnostic sometimes --$ diag luadoc-error-diag-mode

---@overload string --$ diag luadoc-miss-fun-after-overload
---@param half Half
return function(half)
  local name = half.name --$ type name string
end
