--$ # A condition kept in a local narrows where that local is tested, unless either was assigned since.
---@param value string|integer|nil
---@param other string?
---@param third string?
return function(value, other, third)
  local is_text = type(value) == "string"
  local missing = value == nil
  local both = not missing and other ~= nil
  if is_text then print(value) end --$ type value string
  if not is_text and not missing then print(value) end --$ type value integer
  if both then print(value, other) end --$ type value string|integer ;; type other string

  local kind = type(value)
  if kind == "number" then print(value) end --$ type value integer

  local has_third = third ~= nil
  third = os.getenv("THIRD")
  if has_third then print(third:upper()) end --$ diag need-check-nil

  local has_other = other ~= nil
  has_other = os.time() > 1
  if has_other then print(other:upper()) end --$ diag need-check-nil
end
