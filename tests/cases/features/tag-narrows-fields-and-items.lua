--$ # A tagged union narrows where it is a field, a list item or optional, and by a tag that is nil in one member.
---@class Open
---@field state "open"
---@field port integer
---@class Shut
---@field state "shut"
---@class Held: Shut
---@alias Outcome { problem: nil, value: integer }|{ problem: string, value: nil }

---@param owner { link: Open|Shut }
---@param links (Open|Held)[]
---@param maybe Open|Shut|nil
---@param outcome Outcome
return function(owner, links, maybe, outcome)
  if owner.link.state == "shut" then print(owner.link.port) end --$ diag undefined-field
  if links[1].state ~= "open" then
    local held = links[1] --$ type held Held
  end
  if not maybe or maybe.state == "shut" then return end
  print(maybe) --$ type maybe Open
  if outcome.problem then return end
  local value = outcome.value --$ type value integer
end
