--$ # A bracketed string key and a dropped last letter are near misses too.
---@param options { timeout?: integer, servers?: string[] }
local function setup(options) end
setup({ ["timeuot"] = 1 }) --$ diag misspelt-key
setup({ server = {} }) --$ diag misspelt-key
