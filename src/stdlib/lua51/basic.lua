---@meta _

---Compiles the pieces that a function returns, without running them.
---@param reader function
---@param chunkname? string The name used in messages.
---@return_overload function
---@return_overload nil, string
function load(reader, chunkname) end

---Compiles a Lua file, or standard input, without running it.
---@param filename? string
---@return_overload function
---@return_overload nil, string
function loadfile(filename) end

---Like `pcall`, but `f` gets no arguments, and an error goes through `handler` before the stack unwinds.
---@generic R
---@param f fun(): R...
---@param handler function
---@return_overload true, R...
---@return_overload false, any
function xpcall(f, handler) end
