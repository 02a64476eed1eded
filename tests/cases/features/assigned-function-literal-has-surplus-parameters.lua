--$ # A function literal that is assigned may not have more parameters than its expected type.
---@class Job
---@field on_done fun(code: integer)

---@param job Job
local function watch(job)
  job.on_done = function(code, extra) end --$ diag redundant-parameter
end
