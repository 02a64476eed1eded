--$ # A member deprecated from another file is deprecated through `require`, on instances and on subclasses.
local text = require("text")
text.pad("a") --$ diag deprecated ;; hover pad Use string.format.
text.trim("a")
print(os.getenv("HOME"))
os.execute("true") --$ diag deprecated

---@class Sprite: Node
---@param sprite Sprite
return function(sprite)
  local moved = sprite:move(1) --$ diag deprecated ;; type moved boolean
  sprite:move("far") --$ diag deprecated ;; diag param-type-mismatch
end
--$ file text.lua
local M = {}
function M.pad(text) return text end
function M.trim(text) return text end
return M
--$ file node.lua
---@class Node
Node = {}
---@param by number
---@return boolean
function Node:move(by) return by > 0 end
--$ file policy.lua
local text = require("text")
---@deprecated Use string.format.
text.pad = text.pad
---@deprecated
Node.move = Node.move
---@deprecated
os.execute = os.execute
