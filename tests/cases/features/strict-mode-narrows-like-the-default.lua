--$ # Under `type.strict`, tested and assigned fields are sure; results, assignments and operands are checked.
---@class Job<T>
---@field result? T
---@field retries? integer
---@field done? fun()
---@field mode "fast"|"safe"

---@param job Job<string>
---@param word string
---@param ratio number
---@param items string[]
---@param count integer?
---@return string
return function(job, word, ratio, items, count)
  job.done() --$ diag need-check-nil
  if job.done then job.done() end
  print(job.retries + 1) --$ diag need-check-nil
  print(#job.result) --$ diag need-check-nil
  print(count < 1) --$ diag need-check-nil
  job.retries = (job.retries or 0) + 1
  print(job.retries + 1)
  job.mode = word --$ diag assign-type-mismatch
  job.mode = "safe"
  job.retries = ratio --$ diag assign-type-mismatch
  job.retries = 1.5 --$ diag assign-type-mismatch
  job.retries = #word // 2
  print(items[1]:upper(), word:rep(2))
  ---@type string
  local copy = job.result --$ diag assign-type-mismatch
  local literal = "fast"
  job.mode = literal
  return job.result --$ diag return-type-mismatch
end
--$ file .luarc.json
{ "type": { "strict": true } }
