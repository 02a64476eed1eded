--$ # Keys and literals are offered in nested constructors, results, assignments and comparisons.
---@alias Side "left"|"right"
---@class Base
---@field title? string
---@class Pane: Base
---@field side? Side
---@field margins? { top?: integer, tail?: integer }

---@param panes Pane[]
local function open(panes) end
open({ { title = "a" } }) --$ offers ti title
open({ { margins = { top = 1 } } }) --$ offers to top !title
open({ { side = "left" } }) --$ offers " left right

---@param pane Pane
---@param side Side
---@return Side
return function(pane, side)
  pane.side = "left" --$ offers " left right
  if side == "left" then print(pane["title"]) end --$ offers " left right ;; offers [" title side
  return "right" --$ offers " left right
end
