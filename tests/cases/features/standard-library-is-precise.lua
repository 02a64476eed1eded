--$ # Results of the standard library follow their arguments.
---@param text string
---@param size integer
---@param names string[]
---@param file file*
return function(text, size, names, file)
  local most, abs = math.max(size, 1), math.abs(size) --$ type most integer ;; type abs integer
  local chance = math.random() --$ type chance number
  local whole = math.tointeger(1.0) --$ type whole integer?
  local year, stamp = os.date("*t").year, os.date("%Y") --$ type year integer ;; type stamp string
  local all, line, number = file:read("a"), file:read("l"), file:read("n") --$ type all string ;; type line string? ;; type number number?
  local byte = text:byte() --$ hover byte integer
  local match = text:match("%a+") --$ type match string?
  local key, value = next(names) --$ type key integer? ;; hover value string
  local raw = rawget(names, 1) --$ hover raw string
  local kind = math.type(size) --$ hover kind "float"
  local status = coroutine.status(coroutine.create(print)) --$ type status "running"|"suspended"|"normal"|"dead"
  text:gsub("%a", { a = "b" })
  file:seek("start") --$ diag param-type-mismatch
  collectgarbage("cuont") --$ diag param-type-mismatch
  print(table.concat(text)) --$ diag param-type-mismatch
  setmetatable(text, {}) --$ diag param-type-mismatch
  table.insert(names) --$ diag missing-parameter
  table.insert(names, text:gsub("a", "b")) --$ diag param-type-mismatch
end
