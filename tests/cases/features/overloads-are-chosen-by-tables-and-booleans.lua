--$ # A boolean literal, a field of a constructor, `nil` and a method's arguments all choose overloads.
---@overload fun(path: string, lines: true): string[]
---@overload fun(path: string, lines?: false): string
local function read(path, lines) end
---@overload fun(options: { many: true }): integer[]
---@overload fun(options: { many?: false }): integer
local function find(options) end

local lines, text, plain = read("a", true), read("a", false), read("a") --$ type lines string[] ;; type text string ;; type plain string
local many, one = find({ many = true }), find({}) --$ type many integer[] ;; type one integer

---@class Label
local Label = {}
---@return string
---@overload fun(self: Label, text: string): Label
function Label:text() return "" end
local got, chained = Label:text(), Label:text("a") --$ type got string ;; type chained Label
Label:text(1) --$ diag param-type-mismatch
