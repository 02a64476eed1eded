---@meta coroutine

---Functions that create, run and suspend coroutines.
---@class coroutinelib
coroutine = {}

---Kills a coroutine and closes its pending `<close>` variables. Returns true, or false and an error.
---@version 5.4
---@param co thread
---@return_overload true
---@return_overload false, any
function coroutine.close(co) end

---Kills a coroutine and closes its pending `<close>` variables. Returns true, or false and an error.
---@version >5.5
---@param co? thread By default the running one, for which the call does not return.
---@return_overload true
---@return_overload false, any
function coroutine.close(co) end

---Creates a suspended coroutine that will run a function.
---@param f async fun(...: any): (...: any)
---@return thread
---@nodiscard
function coroutine.create(f) end

---Tells whether the running coroutine can yield.
---@version 5.3, JIT
---@return boolean
---@nodiscard
function coroutine.isyieldable() end

---Tells whether a coroutine, the running one by default, can yield.
---@version >5.4
---@param co? thread
---@return boolean
---@nodiscard
function coroutine.isyieldable(co) end

---Starts or continues a coroutine. Returns true and what it yields or returns, or false and an error.
---@param co thread
---@param ... any The arguments of its function, or the results of its `yield`.
---@return boolean ok
---@return any ...
function coroutine.resume(co, ...) end

---Gives the running coroutine and whether it is the main one. Lua 5.1 and LuaJIT give only the first, and nil in the main one.
---@return thread running
---@return boolean is_main
---@nodiscard
function coroutine.running() end

---Tells what a coroutine is doing.
---@param co thread
---@return
---| "running" # It is the caller.
---| "suspended" # It has yielded or has not started.
---| "normal" # It has resumed another one.
---| "dead" # It has returned or failed.
---@nodiscard
function coroutine.status(co) end

---Creates a coroutine and gives a function that resumes it. That function raises the coroutine's errors.
---@param f async fun(...: any): (...: any)
---@return fun(...: any): (...: any)
---@nodiscard
function coroutine.wrap(f) end

---Suspends the running coroutine and hands the arguments to `resume`. Returns the arguments of the next `resume`.
---@async
---@param ... any
---@return any ...
function coroutine.yield(...) end

return coroutine
