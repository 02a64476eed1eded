--$ # A cast works on paths and globals, as a trailing comment, and ends with an assignment or its branch.
---@type string|integer
Setting = os.getenv("A") or 1

---@param job { result: string|integer|nil }
---@param value string|integer
---@param other string|integer
return function(job, value, other)
  ---@cast job.result string
  local result = job.result --$ type result string
  ---@cast Setting -string
  local setting = Setting --$ type setting integer
  if os.time() > 1 then ---@cast value string
    print(value) --$ type value string
  end
  print(value) --$ type value string|integer
  ---@cast value +?, -integer
  print(value) --$ type value string?
  value = other
  print(value) --$ type value string|integer
  local list = { other --[[@as integer]] } --$ type list integer[]
end
