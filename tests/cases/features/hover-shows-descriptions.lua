--$ # Hover shows the description of a function, its parameters, a field, a class and an alias's members.
---A door that can be locked.
---@class Door
---@field code string The digits that open it.
---How often it was opened.
---@field uses integer

---@alias Speed
---| "slow" # Takes a minute.
---| "fast" # Slams.

---Closes the door.
---@param door Door Which one.
---@param speed Speed
---@return boolean closed Whether it was open.
local function close(door, speed) --$ hover door Which one.
  print(door.code, door.uses) --$ hover code The digits that open it. ;; hover uses How often it was opened.
  return true
end

---@type Door --$ hover Door A door that can be locked.
local front = { code = "1", uses = 0 }
close(front, "slow") --$ hover close Closes the door. ;; hover close Whether it was open. ;; hover close Slams.
local alias = close --$ hover alias Closes the door.
