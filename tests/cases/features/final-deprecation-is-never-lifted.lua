--$ # `(final)` on a method outlasts an unmarked definition in another file; a plain mark does not.
---@param file Stream
return function(file)
  file:flush()
  file:rewind() --$ diag deprecated ;; hover rewind Cannot seek.
end
--$ file old.lua
---@diagnostic disable: duplicate-set-field
---@class Stream
local Stream = {}
---@deprecated
function Stream:flush() end
---@deprecated (final) Cannot seek.
function Stream:rewind() end
--$ file new.lua
---@diagnostic disable: duplicate-set-field
---@class Stream
local Stream = {}
function Stream:flush() end
function Stream:rewind() end --$ allow deprecated
