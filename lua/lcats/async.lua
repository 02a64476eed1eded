---Work that waits without blocking the editor. A function marked `@async` may be called only inside `run`.
local M = {}

local POLL_INTERVAL_MS = 10

---@param task thread
---@param ... any
local function resume(task, ...)
  local is_ok, cause = coroutine.resume(task, ...)
  if not is_ok then
    error(debug.traceback(task, cause), 0)
  end
end

---@param work async fun()
function M.run(work)
  resume(coroutine.create(work))
end

---Gives the arguments of the first call of `done`, back on the main loop.
---@async
---@param start fun(done: fun(...: any))
---@return any ...
function M.await(start)
  local task = assert(coroutine.running())
  local is_done = false
  start(vim.schedule_wrap(function(...)
    if not is_done then
      is_done = true
      resume(task, ...)
    end
  end))
  return coroutine.yield()
end

---@async
---@param milliseconds integer
function M.sleep(milliseconds)
  M.await(function(done)
    vim.defer_fn(done, milliseconds)
  end)
end

---@async
---@param condition fun(): boolean
function M.wait_until(condition)
  while not condition() do
    M.sleep(POLL_INTERVAL_MS)
  end
end

---A program that cannot be started ends like one that failed. One that still runs ends with Neovim.
---@async
---@param command string[]
---@param options vim.SystemOpts
---@return boolean succeeded
---@return string output
function M.system(command, options)
  local leaving ---@type integer?
  local succeeded, output = M.await(function(done)
    local is_started, process = pcall(vim.system, command, options, function(result)
      done(result.code == 0 and result.signal == 0, (result.stdout or "") .. (result.stderr or ""))
    end)
    if not is_started then
      return done(false, tostring(process))
    end
    leaving = vim.api.nvim_create_autocmd("VimLeavePre", {
      callback = function()
        process:kill("sigterm")
      end,
    })
  end)
  if leaving then
    vim.api.nvim_del_autocmd(leaving)
  end
  return succeeded, vim.trim(output)
end

return M
