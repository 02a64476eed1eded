---@meta busted

---Lua's `assert`, which also starts luassert's assertions, such as `assert.are.same(a, b)`.
---@type luassert
assert = nil

---Records the calls of functions.
---@type luassert.spy.library
spy = nil

---Replaces functions with ones that record their calls.
---@type luassert.stub.library
stub = nil

---Spies on, or stubs, all functions of a table.
---@type luassert.mock.library
mock = nil

---Patterns for the arguments and results of recorded calls.
---@type luassert.match
match = nil

---Groups tests. Words such as `#slow` in the name are tags.
---@param name string
---@param body async fun()
function describe(name, body) end

---Groups tests, as `describe` does.
---@param name string
---@param body async fun()
function context(name, body) end

---Groups tests, and undoes their changes to globals and loaded modules afterwards.
---@param name string
---@param body async fun()
function insulate(name, body) end

---Groups tests, and lets later groups see their changes to globals and loaded modules.
---@param name string
---@param body async fun()
function expose(name, body) end

---Defines a test. Without a body, it is pending.
---@param name string
---@param body? async fun()
function it(name, body) end

---Defines a test, as `it` does.
---@param name string
---@param body? async fun()
function spec(name, body) end

---Defines a test, as `it` does.
---@param name string
---@param body? async fun()
function test(name, body) end

---Defines a test that is not run. Inside a test, stops it and marks it as pending.
---@param name? string
---@param body? async fun()
function pending(name, body) end

---Runs a function before each test of the group.
---@param hook async fun()
function before_each(hook) end

---Runs a function after each test of the group.
---@param hook async fun()
function after_each(hook) end

---Runs a function once, at the start of the group.
---@param hook async fun()
function setup(hook) end

---Runs a function once, at the end of the group.
---@param hook async fun()
function teardown(hook) end

---Like `setup`, but only if a test of the group runs.
---@param hook async fun()
function lazy_setup(hook) end

---Like `teardown`, but only if a test of the group has run.
---@param hook async fun()
function lazy_teardown(hook) end

---Like `setup`, even if no test of the group runs.
---@param hook async fun()
function strict_setup(hook) end

---Like `teardown`, even if no test of the group has run.
---@param hook async fun()
function strict_teardown(hook) end

---Runs a function when the current test ends, whether it passes or not.
---@param hook async fun()
function finally(hook) end

---Runs the tests of the group in random order: with a seed for a number, and not for false.
---@param seed? integer|boolean
function randomize(seed) end

---busted's functions, for files that do not get them as globals.
---@class busted
---@field [string] any
---@overload fun(...: any): any
local busted = {
  assert = assert,
  spy = spy,
  stub = stub,
  mock = mock,
  match = match,
  describe = describe,
  context = context,
  insulate = insulate,
  expose = expose,
  it = it,
  spec = spec,
  test = test,
  pending = pending,
  before_each = before_each,
  after_each = after_each,
  setup = setup,
  teardown = teardown,
  lazy_setup = lazy_setup,
  lazy_teardown = lazy_teardown,
  strict_setup = strict_setup,
  strict_teardown = strict_teardown,
}

return busted
