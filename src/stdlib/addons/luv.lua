---@meta luv

---The bindings of libuv, as Neovim's runtime describes them.
---@type uv
local luv

return luv
