--$ # `@nodiscard` holds for methods, aliases and inherited members.
---@class Text
local Text = {}
---@nodiscard
---@return Text
function Text:trimmed() return self end
---@class Rich: Text

local trimmed = Text.trimmed
---@param rich Rich
return function(rich)
  rich:trimmed() --$ diag discard-returns
  trimmed(rich) --$ diag discard-returns
  rich:trimmed():trimmed() --$ diag discard-returns
  return rich:trimmed()
end
