local editor = require("editor")

local function open_three_buffers()
  for _, path in ipairs({ editor.project() .. "/a.lua", editor.project() .. "/b.lua", editor.folder() .. "/c.lua" }) do
    editor.edit(path)
  end
end

local function is_alive(process)
  local stat = io.open(("/proc/%d/stat"):format(process))
  local is_zombie = stat and (stat:read("*a") or ""):find("%) Z")
  if stat then
    stat:close()
  end
  return vim.uv.kill(process, 0) == 0 and not is_zombie
end

---Gives another Neovim that has a client for the file, and its host's process.
local function neovim_with_host(options, ending)
  local root = editor.project({ ["main.lua"] = "" })
  local script = editor.folder({
    ["script.lua"] = ([[
      vim.g.lcats = %s
      vim.cmd.edit(%q)
      vim.wait(30000, function() return #vim.lsp.get_clients() > 0 end, 5)
      vim.fn.writefile({ tostring(vim.api.nvim_get_proc_children(vim.fn.getpid())[1]) }, %q)
      %s
    ]]):format(vim.inspect(options), root .. "/main.lua", root .. "/host", ending),
  }) .. "/script.lua"
  editor.spawn({ "-S", script }):wait()
  return assert(tonumber(vim.fn.readfile(root .. "/host")[1]))
end

describe("faults:", function()
  after_each(editor.reset)

  it("a missing Node gives one message", function()
    vim.g.lcats = { node = "no-such-node" }
    open_three_buffers()
    editor.await_message("`no-such-node` was not found. See :checkhealth lcats")
    editor.drain()
    assert.equal(1, #editor.messages)
    assert.equal("lcats: failed", require("lcats").status())

    vim.g.lcats = nil
    vim.cmd("Lcats start")
    editor.client()
    assert.equal("lcats", require("lcats").status())
  end)

  it("an old Node gives one message", function()
    vim.g.lcats = { node = editor.script("echo v18.19.0") }
    open_three_buffers()
    editor.await_message("Node 18.19.0 is older than 20.")
    editor.await("the end of all probes", function()
      return #editor.host_processes() == 0
    end)
    editor.drain()
    assert.equal(1, #editor.messages)
  end)

  it("a Node that hangs does not hold up the editor", function()
    local gate = editor.folder() .. "/gate"
    vim.g.lcats = { node = editor.script(('until [ -e %s ]; do sleep 0.05; done\nexec node "$@"'):format(gate)) }
    editor.edit(editor.project() .. "/main.lua")
    vim.cmd("Lcats check")
    editor.drain()
    assert.same({}, editor.clients())
    editor.write(gate, "")
    editor.await_message("No problems")
    assert.equal(1, #editor.clients())
  end)

  it("a crashed host restarts three times, and then the log is named", function()
    editor.open_text("print(missing)")
    for crash = 1, 4 do
      local client = editor.client()
      assert.same({}, editor.messages)
      vim.uv.kill(editor.host_processes()[1], "sigkill")
      editor.await("the end of client " .. crash, function()
        return not vim.list_contains(editor.clients(), client)
      end)
    end
    editor.await_message("The host keeps crashing. See :Lcats log")
    assert.same({}, editor.host_processes())
    assert.equal("lcats: failed", require("lcats").status())

    vim.cmd("Lcats restart")
    editor.await_codes({ "undefined-global" })
    vim.cmd("Lcats log")
    editor.assert_contains(editor.text(), "signal 9")
  end)

  it("a host that dies at once fails the command that waits for it", function()
    vim.g.lcats = { node = editor.script('[ "$1" = --version ] && echo v20.0.0 || { echo "no memory" >&2; exit 1; }') }
    editor.edit(editor.project() .. "/main.lua")
    vim.cmd("Lcats check")
    editor.await_message("The host has stopped.")
    editor.await_message("The host keeps crashing.")
    vim.cmd("Lcats log")
    editor.assert_contains(editor.text(), "no memory")
  end)

  it("a dead RPC socket fails the check alone, and a new one is found", function()
    editor.open_text("print(missing)")
    vim.fn.serverstop(vim.v.servername)
    local failure = select(2, next(vim.lsp.buf_request_sync(0, "lcats/check", {}, 30000)))
    editor.assert_contains((failure.err or failure.error).message, "The host cannot call Neovim")
    editor.await_codes({ "undefined-global" })
    assert.equal(1, editor.check().warnings)
  end)

  it("a host ends with Neovim, even while it cannot answer", function()
    local busy = editor.folder({ ["busy.cjs"] = "process.on('SIGUSR2', () => { for (;;); });" }) .. "/busy.cjs"
    local node = editor.script(('exec node --require %s "$@"'):format(busy))
    local ending = "vim.uv.kill(vim.api.nvim_get_proc_children(vim.fn.getpid())[1], 'sigusr2') vim.cmd('qall!')"
    local host = neovim_with_host({ node = node }, ending)
    editor.afterwards(function()
      return is_alive(host) and vim.uv.kill(host, "sigkill")
    end)
    editor.await("the end of the host", function()
      return not is_alive(host)
    end)
  end)

  it("a host ends when Neovim is killed", function()
    local host = neovim_with_host({}, "vim.uv.kill(vim.fn.getpid(), 'sigkill')")
    editor.await("the end of the host", function()
      return not is_alive(host)
    end)
  end)
end)
