---@meta busted.runner

---Runs the calling file as a test suite.
---@param options? table
local function run(options) end

return run
