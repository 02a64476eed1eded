--$ # A named function is also passed where it is assigned to a typed field, or returned as a declared function type.
---@class JobOptions
---@field on_line? fun(line: string)
local function read(line) end --$ type line string
---@type JobOptions
local options = {}
options.on_line = read

local function step(size) end --$ type size number
---@return fun(size: number)
local function stepper() return step end
