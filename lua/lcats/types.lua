---@meta

---The options of `vim.g.lcats`, `require("lcats").setup()` and `.lcats.lua`.
---@class (exact) lcats.Options
---@field node? string The Node program, version 20 or later. Default: `"node"`.
---@field autostart? boolean Whether Lua buffers get a server by themselves. Default: `true`.
---@field root? string|fun(path: string): string? The root for a file or folder; `nil` leaves it to lcats.
---@field on_attach? fun(client: vim.lsp.Client, buf: integer) Called for each buffer that gets a server.
---@field settings? table<string, any> LuaLS-style settings, such as `{ Lua = { diagnostics = { ... } } }`.
---@field resolve_require? lcats.Resolver Says which file a `require` loads.

---Gives the file or files of a module, absolute or relative to the root, or `nil` for the usual search.
---@alias lcats.Resolver fun(name: string, from: string): string|string[]|nil

---The `data` of the `User` event `LcatsCheckDone`.
---@class lcats.CheckSummary
---@field root? string
---@field files integer
---@field errors integer
---@field warnings integer

---@type lcats.Options|(fun(): lcats.Options)|nil
vim.g.lcats = nil
