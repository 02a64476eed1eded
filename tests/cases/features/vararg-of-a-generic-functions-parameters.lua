--$ # `Vararg<FunctionParameters<F>>` is worked out once F is inferred, and checks the rest of the call.
---@generic F: function
---@param action F
---@param ... Vararg<FunctionParameters<F>>
---@return ReturnType<F>
local function run(action, ...) return action(...) end
---@param text string
---@param times integer
local function echo(text, times) end
run(echo, "a", 2)
run(echo, "a", "b") --$ diag param-type-mismatch
run(echo, "a") --$ diag missing-parameter
run(echo, "a", 1, 2) --$ diag redundant-parameter
