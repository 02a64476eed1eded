--$ # `Class.field` names the type of a field, also an inherited one; a class of that full name wins.
---@class app.Base
---@field id integer --$ label id
---@field mode "a"|"b"
---@class app.Unit: app.Base
---@field stats { speed: number }
---@class app.Unit.stats
---@field own boolean

---@param id app.Unit.id --$ def id#2 id ;; label use ;; rename id#2 id use
---@param modes app.Base.mode[]
---@param stats app.Unit.stats
---@param missing app.Unit.nope --$ diag undefined-doc-name
return function(id, modes, stats, missing)
  print(id) --$ type id integer
  local mode = modes[1] --$ type mode "a"|"b"
  local own = stats.own --$ type own boolean
end
