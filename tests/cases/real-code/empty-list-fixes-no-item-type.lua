--$ # A list that starts empty takes items, also where it is later passed through a generic function.
---@generic T
---@param list T[]
---@return T[]
local function reversed(list) return list end

local function collect(lines)
  local names = {}
  for _, line in ipairs(lines) do table.insert(names, line .. "!") end
  names = reversed(names)
  return names
end

local M = {}
M.watchers = {}
function M.prune() M.watchers = reversed(M.watchers) end
function M.watch() table.insert(M.watchers, 1.5) end
return M, collect
