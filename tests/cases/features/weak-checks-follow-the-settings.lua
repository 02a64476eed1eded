--$ # `weakNilCheck` and `weakUnionCheck` forgive more, and `castNumberToInteger` can be withdrawn.
---@param text string
local function say(text) end
---@param row integer
local function jump(row) end

---@param maybe string?
---@param either string|integer
---@param neither boolean|integer
---@param ratio number
return function(maybe, either, neither, ratio)
  say(maybe)
  say(either)
  say(neither) --$ diag param-type-mismatch
  jump(ratio) --$ diag param-type-mismatch
end
--$ file .luarc.json
{ "type.weakNilCheck": true, "type.weakUnionCheck": true, "type.castNumberToInteger": false }
