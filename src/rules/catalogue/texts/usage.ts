import { explained } from "../explanation.ts";

export const usageTexts = {
  deprecated: explained(
    "A global or member is used that has `@deprecated`, or whose `@version` is another Lua version. A use under a " +
      "test of Neovim's version is exempt.",
    `
    local mail = {}
    ---@deprecated Use \`mail.send\`.
    function mail.post() end
    function mail.send() end
    - mail.post()
    + mail.send()`,
  ),
  "discard-returns": explained(
    "The result of a function with `@nodiscard` is dropped.",
    `
    ---@nodiscard
    ---@return string
    local function token() return "secret" end
    - token()
    + print(token())`,
  ),
  invisible: explained(
    "A member is used outside its reach: `private` outside its class, `protected` outside its class and " +
      "subclasses, `package` outside its file.",
    `
    ---@class Account
    ---@field private balance number
    local Account = {}
    function Account:total() return self.balance end

    ---@param account Account
    return function(account)
    -   print(account.balance)
    +   print(account:total())
    end`,
  ),
  "read-only": explained(
    "A field with `@readonly` is assigned.",
    `
    ---@class Session
    ---@readonly
    ---@field id integer
    ---@field name string

    ---@param session Session
    return function(session)
    -   session.id = 2
    +   session.name = "second"
    end`,
  ),
  "close-non-object": explained(
    "A `<close>` local has a value that cannot have a `__close` metamethod.",
    `
    - local file <close> = "notes.txt"
    + local file <close> = io.open("notes.txt")
    print(file)`,
  ),
  "duplicate-index": explained(
    "A table constructor sets one key twice, so only one of the values is kept. Positional items count as their " +
      "index.",
    `
    return {
      http = 80,
    -   http = 443,
    +   https = 443,
    }`,
  ),
  "duplicate-set-field": explained(
    "One field is given a function twice, so the first is lost. Other branches of an `if`, and overrides on an " +
      "instance, are exempt.",
    `
    ---@class Printer
    local Printer = {}
    function Printer.start() end
    - function Printer.start() end
    + function Printer.stop() end`,
  ),
  "await-in-sync": explained(
    "A function without `@async` calls one with it.",
    `
    ---@async
    local function fetch() coroutine.yield() end

    + ---@async
    local function refresh() fetch() end
    return refresh`,
  ),
  "not-yieldable": explained(
    "A function with `@async` is passed for a parameter that is not an `async fun`.",
    `
    ---@async
    local function fetch() coroutine.yield() end

    - ---@param job fun()
    + ---@param job async fun()
    local function spawn(job) print(coroutine.create(job)) end
    spawn(fetch)`,
  ),
  "no-unknown": explained(
    "The type of a variable cannot be inferred. `any` counts as known.",
    `
    + ---@param value any
    return function(value) print(value) end`,
  ),
  "global-element": explained(
    "A global is assigned. Globals that the settings list, that have a `@class` or that a `@meta` file defines " +
      "are exempt.",
    `
    - Registry = {}
    + local Registry = {}
    return Registry`,
  ),
};
