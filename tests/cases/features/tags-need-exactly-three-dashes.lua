--$ # Only three dashes or a long comment that starts with `@` make a tag.
--@type string
local a = 1 --$ type a integer
----@type string
local b = 1 --$ type b integer
--[[---@type string]]
local c = 1 --$ type c integer
--[[@type number]]
local d = 1 --$ type d number
--[==[ @type number ]==]
local e = 1 --$ type e number
---   @type number
local f = 1 --$ type f number
---@returns string
---@params x
local function g() return 1 end
local h = g() --$ type h integer
