--$ # Modules may require each other, be named with slashes, and return any value.
local a = require("pkg.a")
local size = a.other().size() --$ type size integer
local limit = require("limit") --$ type limit integer
local same = require("pkg/b").size() --$ type same integer ;; allow different-requires
local ran = dofile("limit.lua") --$ type ran integer
local Shape = require("shape") --$ type Shape Shape
--$ file pkg/a.lua
local M = {}
local b = require("pkg.b") --$ allow different-requires
function M.other() return b end
M.name = "a"
return M
--$ file pkg/b.lua
local M = {}
function M.size() return #require("pkg.a").name end
return M
--$ file limit.lua
return 10
--$ file shape.lua
---@class Shape
return {}
