---@class View
local first = {}
function first.open() end
return first
--$ file second.lua
---@class View
local second = {}
function second.open() end
return second

--$ file derived.lua
---@class Tool
local M = setmetatable({}, {})
function M.start() end
return M
--$ file also-derived.lua
---@class Tool
local M = setmetatable({}, {})
function M.start() end
return M
