--$ # A local's first value sets its type, with the exemptions that everyday code needs.
local count = 1
count = 1.5
count = "one" --$ diag cast-local-type
count = nil --$ diag cast-local-type
local list = {}
list = nil
local flag = false
flag = true
local later
later = 1
print(later) --$ type later integer
later = "a"
print(later) --$ type later string
local empty = nil
empty = true
local _ = 1
_ = "a"

---@type string
local unset = nil
---@type string
local declared
---@param job { note?: string, size: integer }
return function(job)
  declared = job.note
  job.size = nil
  local copy = job.note
  declared = copy --$ diag cast-local-type
end
