--$ # `@type` on a `return` checks the keys as on a local, inherited fields included.
---@class (exact) Job
---@field command string
---@field args? string[]

---@class (exact) Formatter: Job
---@field url string

---@type Formatter
return {
  url = "a",
  command = "b",
  argss = { "c" }, --$ diag *
}
