--$ # Of a union, the member that a literal can be gives the expected type.
---@class Click
---@field kind "click"
---@field run fun(x: integer)
---@class Key
---@field kind "key"
---@field run fun(char: string)

---@param action string|fun(buffer: integer)
local function map(action) end
---@param actions (fun(name: string))|(fun(name: string))[]
local function chain(actions) end
---@param binding Click|Key
local function bind(binding) end

map(function(a) end) --$ type a integer
chain(function(b) end) --$ type b string
chain({ function(c) end }) --$ type c string
bind({ kind = "click", run = function(d) end }) --$ type d integer
bind({ run = function(e) end, kind = "key" }) --$ type e string

---@type [string, fun(on: boolean)]
local pair = { "toggle", function(f) end } --$ type f boolean
