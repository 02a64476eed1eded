--$ # Without classes, members come down a chain of metatables, across files, with their parameter types.
local Base = require("base")
local Middle = setmetatable({}, { __index = Base })
Middle.__index = Middle
function Middle:size() return 1 end

local Leaf = {}
Leaf.__index = Leaf
setmetatable(Leaf, Middle)

local leaf = setmetatable({ own = true }, Leaf)
local name = leaf:name(1) --$ type name string ;; def name#2 name ;; offers leaf: name size
local size, own = leaf:size(), leaf.own --$ type size integer ;; type own boolean
leaf:name("one") --$ diag param-type-mismatch
--$ file base.lua
local Base = {}
---@param depth integer
function Base:name(depth) return ("x"):rep(depth) end --$ label name
return Base
