--$ # A named function is also a callback where it is a field of an argument, is assigned to a typed field or is returned.
---@class JobOptions
---@field on_exit? fun(code: integer)
---@field on_line? fun(line: string)
---@field filters? (fun(keep: boolean))[]

---@param options JobOptions
local function start(options) end

local function exited(code) end --$ type code integer
local function filter(keep) end --$ type keep boolean
start({ on_exit = exited, filters = { filter } })

local function read(line) end --$ type line string
---@type JobOptions
local options = {}
options.on_line = read

local function step(size) end --$ type size number
---@return fun(size: number)
local function stepper() return step end
