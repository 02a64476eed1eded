---@class View
local first = {}
function first.open() end
return first
--$ file second.lua
---@class View
local second = {}
function second.open() end
return second
