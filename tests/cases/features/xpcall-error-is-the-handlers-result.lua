--$ # After a failed xpcall the second result is what the handler returns.
local fine, outcome = xpcall(os.time, function() return { failed = true } end)
if not fine then
  local failed = outcome.failed --$ type failed boolean
end
