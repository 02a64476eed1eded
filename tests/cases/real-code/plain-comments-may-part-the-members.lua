--$ # A plain comment between the `|` lines of an alias does not end it.
---@alias Kind
-- a group
---| "section"
-- the plain values,
-- as `type` names them
---| "table"
-- not a member

---@param kind Kind
local function show(kind) return kind end --$ type kind "section"|"table"
show("other") --$ diag param-type-mismatch
