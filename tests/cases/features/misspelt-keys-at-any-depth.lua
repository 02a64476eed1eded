--$ # A misspelt key is found in nested, listed, returned and inherited tables, but a declared or distant name is not one.
---@class Base
---@field timeout? integer
---@class Options: Base
---@field window? { height?: integer, weight?: integer }
---@field servers? { command?: string }[]

---@param options Options|string|nil
local function setup(options) end
setup({ timeuot = 1 }) --$ diag misspelt-key
setup({ Timeout = 1 }) --$ diag misspelt-key
setup({ window = { heigth = 1 } }) --$ diag misspelt-key
setup({ window = { weight = 1 } })
setup({ servers = { { comand = "a" } } }) --$ diag misspelt-key
setup({ ["timeuot"] = 1 }) --$ diag misspelt-key
setup({ colour = 1 })

---@return Options
local function defaults() return { windwo = {} } end --$ diag misspelt-key
---@type Options
local declared = { server = {} } --$ diag misspelt-key
