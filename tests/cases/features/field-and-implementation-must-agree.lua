--$ # The implementation of a `@field` is held to its results, and callers to its parameters.
---@class Clock
---@field now fun(zone: string): integer --$ label now
local Clock = {}
function Clock.now(zone) --$ type zone string ;; label now
  return zone --$ diag return-type-mismatch
end
Clock.now(1) --$ diag param-type-mismatch ;; def now now
