--$ # `vim.is_callable` tells functions and callable classes from other values.
vim = { is_callable = function(value) return value ~= nil end }

---@class Task
---@overload fun(): string

---@param label string|(fun(): string)|nil
---@param work Task|string[]
---@param options table?
---@param raw any
return function(label, work, options, raw)
  if vim.is_callable(label) then
    print(label) --$ type label fun(): string
  else
    print(label) --$ type label string|nil
  end
  if vim.is_callable(work) then
    print(work) --$ type work Task
  else
    print(work) --$ type work string[]
  end
  if vim.is_callable(options) then
    print(options) --$ type options table
  end
  if vim.is_callable(raw) then
    print(raw) --$ type raw any
  end
end
