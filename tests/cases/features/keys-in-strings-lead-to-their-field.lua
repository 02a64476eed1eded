--$ # A string that stands for a key, by `keyof` or in a type, is a reference to the field.
---@class Events
---@field saved string --$ label decl ;; label all ;; rename saved all
---@field closed boolean

---@generic K: keyof Events
---@param name K
---@param payload Events[K]
local function emit(name, payload) end
emit("saved", "a") --$ def saved decl ;; label all

---@alias Saved Events["saved"] --$ label all
---@alias Only Pick<Events, "saved"> --$ label all
---@alias Dotted Events.saved --$ label all
print("saved")
