--$ # Only the first of a run of uses can fail on `nil`.
local function save(text, append)
  local file = io.open("notes", "w")
  if append then file:seek("end") end --$ diag need-check-nil
  print(append and file:seek()) --$ diag need-check-nil
  file:write(text) --$ diag need-check-nil
  if append then file:flush() end
  file:close()
  file = io.open("notes")
  file:close() --$ diag need-check-nil
end
return save
