--$ # emmylua's names for a code work in `@diagnostic`, and so does a list without its colon.
---@param n integer
local function wait(n) end
---@diagnostic disable-next-line: param-type-not-match
wait("a")
---@diagnostic disable-next-line: type-not-found
---@type Nowhere
local lost
---@diagnostic disable-next-line: unnecessary-if, unused, access-invisible
wait("a") --$ diag param-type-mismatch
---@diagnostic disable-next-line undefined-global
wait("a")

---@diagnostic disable: undefined-global
---@diagnostic disable: undefined-global
---@diagnostic enable: undefined-global
print(Still)
---@diagnostic enable: undefined-global
print(Again) --$ diag undefined-global
