--$ # A string for a backtick generic may name an alias, an enum or a dotted class, and is renamed whole.
---@alias Id integer --$ label id
---@class app.db.Row --$ label row ;; rename Row row use
---@generic T
---@param name `T`
---@return T
local function get(name) error(name) end
---@generic T
---@param ... `T`
---@return T[]
local function all(...) return {} end

local id = get("Id") --$ type id integer ;; def Id id
local row = get("app.db.Row") --$ type row app.db.Row ;; label use ;; offers "app. app.db.Row
local rows = all("app.db.Row") --$ type rows app.db.Row[] ;; label use
local name = "app.db.Row"
print(get("Nothing").anything) --$ allow undefined-doc-name
