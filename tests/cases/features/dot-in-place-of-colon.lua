--$ # A method called with `.`, or a function called with `:`, draws a warning.
---@class Door
local Door = {}
---@param code string
function Door:unlock(code) end
function Door:close() end
---@param width integer
function Door.sized(width) end

---@param door Door
---@param text string
return function(door, text)
  door.unlock("1234") --$ diag *
  door.close() --$ diag missing-parameter
  Door:sized(2) --$ diag *
  door.unlock(door, "1234")
  Door.close(door)
  print(text.upper()) --$ diag missing-parameter
end
