--$ # The codes that lcats adds can be switched off like any other, in comments and in the settings.
---@param pair [string, string]
---@param side "left"
return function(pair, side)
  print(pair[3]) ---@diagnostic disable-line: tuple-index-range
  ---@diagnostic disable-next-line: invalid-operand, call-non-callable
  print(side .. pair, side())
  print(side == "right")
  print(#true) --$ diag invalid-operand
end
--$ file .luarc.json
{ "diagnostics.disable": ["impossible-comparison"] }
