--$ # Mapped and conditional types multiply over unions without losing a member.
---@alias Digit 0|1|2|3|4|5|6|7|8|9
---@alias Pairs<A, B> A extends any and (B extends any and [A, B] or never) or never

---@param cell Pairs<Digit, Digit>
local function mark(cell) end
mark({ 3, 7 })
mark({ 3, 10 }) --$ diag *

---@alias Triples<A> Pairs<A, Pairs<A, Pairs<A, Pairs<A, Pairs<A, A>>>>>
---@type Triples<Digit> --$ diag type-too-complex
local huge
print(huge[1].anything)
