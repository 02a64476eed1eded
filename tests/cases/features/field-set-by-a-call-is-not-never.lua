--$ # A call may set a field again. A later test must give the declared type back, not `never`, which loses hover, completion and checks.
---@class Worker
---@field job? { id: integer }
---@field poll fun(self: Worker)

---@param worker Worker
local function restart(worker)
  worker.job = nil
  worker:poll()
  if worker.job then
    local id = worker.job.id --$ type id integer ;; offers job. id
    print(worker.job.idd) --$ diag undefined-field
  end
end

---@type string?
local cached
local function fill() cached = "x" end
local function get()
  if cached then return cached end
  fill()
  return cached --$ type cached string?
end
