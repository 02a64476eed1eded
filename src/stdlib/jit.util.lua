---@meta jit.util

---A view of LuaJIT's bytecode and traces. Its results may change from one release to the next.
local util = {}

---Gives the bytecode instruction at a position, or nothing beyond the last.
---@param f any A function or its prototype.
---@param pc integer
---@return integer instruction
---@return integer mode
---@nodiscard
function util.funcbc(f, pc) end

---Describes a function, and the source line of a bytecode position if one is given.
---@param f any A function or its prototype.
---@param pc? integer
---@return table<string, any>
---@nodiscard
function util.funcinfo(f, pc) end

---Gives a constant of a function: a number from index 0 up, an object from -1 down.
---@param f any A function or its prototype.
---@param index integer
---@return any
---@nodiscard
function util.funck(f, index) end

---Gives the name of an upvalue, counting from 0.
---@param f any A function or its prototype.
---@param index integer
---@return string?
---@nodiscard
function util.funcuvname(f, index) end

---Gives the address of a function that compiled code calls.
---@param index integer
---@return integer
---@nodiscard
function util.ircalladdr(index) end

---Gives the address of an exit stub. Some processors need the trace's number first.
---@param trace_or_exit integer
---@param exit? integer
---@return integer?
---@nodiscard
function util.traceexitstub(trace_or_exit, exit) end

---Describes a trace, if it exists.
---@param trace integer
---@return table<string, any>?
---@nodiscard
function util.traceinfo(trace) end

---Gives an instruction of the intermediate code of a trace.
---@param trace integer
---@param index integer
---@return integer mode
---@return integer op_and_type
---@return integer operand1
---@return integer operand2
---@return integer previous
---@nodiscard
function util.traceir(trace, index) end

---Gives a constant of a trace.
---@param trace integer
---@param index integer
---@return any value
---@return integer type
---@return integer? slot
---@nodiscard
function util.tracek(trace, index) end

---Gives the machine code of a trace.
---@param trace integer
---@return string code
---@return integer address
---@return integer loop_offset
---@nodiscard
function util.tracemc(trace) end

---Gives a snapshot of a trace, if it exists.
---@param trace integer
---@param index integer
---@return integer[]?
---@nodiscard
function util.tracesnap(trace, index) end

return util
