--$ # `@meta name` is found by that name alone, `@meta _` by none, and `@module` types a field.
local lazy = {
  codec = nil, --- @module 'vendor.codec'
}
local encoded = lazy.codec.encode(1) --$ type encoded string
local direct = require("vendor.codec").encode(1) --$ type direct string
local hidden = require("hidden") --$ type hidden unknown ;; allow unresolved-require
local closed = require("closed") --$ type closed unknown ;; allow unresolved-require
--$ file vendor/codec.lua
return { encode = function() return 0 end }
--$ file stubs/codec.lua
---@meta vendor.codec
local codec = {}
---@return string
function codec.encode(value) end
return codec
--$ file hidden.lua
---@meta _
return { a = 1 }
--$ file closed.lua
---@meta no-require
return { a = 1 }
