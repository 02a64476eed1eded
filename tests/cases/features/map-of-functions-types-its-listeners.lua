--$ # A class of function fields serves as the table of listeners and of their arguments.
---@class Hooks
---@field save fun(path: string): boolean
---@field quit fun(code: integer)

---@generic K: keyof Hooks
---@param name K
---@param hook Hooks[K]
local function hook(name, hook) end
---@generic K: keyof Hooks
---@param name K
---@param ... Vararg<FunctionParameters<Hooks[K]>>
---@return ReturnType<Hooks[K]>
local function run(name, ...) error(name, ...) end

hook("quit", function(code) end) --$ type code integer
local saved = run("save", "a") --$ type saved boolean
run("quit", "now") --$ diag param-type-mismatch

---@type Partial<Hooks>
local some = { save = function(path) return path ~= "" end } --$ type path string
---@type { [K in keyof Hooks]: Hooks[K][] }
local lists = { save = {}, quit = { function(status) end } } --$ type status integer
