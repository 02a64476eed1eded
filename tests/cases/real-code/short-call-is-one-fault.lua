--$ # What a call with too few arguments gives draws no further warning.
---@param pattern string
---@param text string
---@return boolean
local function matches(pattern, text) return pattern == text end
---@param test fun(text: string): boolean
local function keep(test) return test end

keep(matches("a")) --$ diag missing-parameter
keep(matches("a", "b")) --$ diag param-type-mismatch
