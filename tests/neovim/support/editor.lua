-- What a user does and sees, for the specs.
local M = {}

local PATIENCE_MS = 20000

M.is_old = vim.fn.has("nvim-0.11") == 0
M.plugin = vim.env.LCATS_PLUGIN

M.WRONG_ARGUMENT = [[
---Opens a door.
---@param width integer
local function open(width) return width end
return open("wide")
]]

---The notifications since the spec began.
M.messages = {}
function vim.notify(message)
  table.insert(M.messages, message)
end

local undo = {}

function M.replace(holder, key, value)
  local original = holder[key]
  holder[key] = value
  M.afterwards(function()
    holder[key] = original
  end)
end

function M.afterwards(action)
  table.insert(undo, 1, action)
end

---Gives the condition's first true value.
function M.await(description, condition)
  local value
  local is_met = vim.wait(PATIENCE_MS, function()
    value = condition()
    return value and true or false
  end, 5)
  if not is_met then
    error(("Waited in vain for %s. Messages: %s"):format(description, vim.inspect(M.messages)), 2)
  end
  return value
end

---Lets the timers and callbacks run that are due, and those that they set off.
function M.drain()
  for _ = 1, 5 do
    local has_run = false
    vim.defer_fn(function()
      has_run = true
    end, 0)
    vim.wait(PATIENCE_MS, function()
      return has_run
    end, 1)
  end
end

function M.write(path, text)
  vim.fn.mkdir(vim.fs.dirname(path), "p")
  local file = assert(io.open(path, "wb"))
  file:write(text)
  file:close()
end

function M.folder(files, path)
  path = path or vim.fn.tempname()
  vim.fn.mkdir(path, "p")
  for name, text in pairs(files or {}) do
    M.write(path .. "/" .. name, text)
  end
  M.afterwards(function()
    vim.fn.delete(path, "rf")
  end)
  return path
end

function M.project(files)
  return M.folder(vim.tbl_extend("keep", files or {}, { [".git/HEAD"] = "" }))
end

function M.script(text)
  local path = M.folder({ program = "#!/bin/sh\n" .. text .. "\n" }) .. "/program"
  vim.fn.setfperm(path, "rwxr-xr-x")
  return path
end

function M.clients(buf)
  return vim.lsp.get_clients({ name = "lcats", bufnr = buf })
end

function M.client(buf)
  return M.await("a client", function()
    return M.clients(buf or 0)[1]
  end)
end

function M.edit(path)
  vim.cmd.edit(vim.fn.fnameescape(path))
  return vim.api.nvim_get_current_buf()
end

---Edits the file, and gives its client.
function M.open(path)
  return M.client(M.edit(path))
end

---Opens the text as the only file of a new project, and gives the root.
function M.open_text(text, name)
  name = name or "main.lua"
  local root = M.project({ [name] = text })
  M.open(root .. "/" .. name)
  return root
end

function M.set_text(text, buf)
  vim.api.nvim_buf_set_lines(buf or 0, 0, -1, false, vim.split(text, "\n"))
end

function M.text(buf)
  return table.concat(vim.api.nvim_buf_get_lines(buf or 0, 0, -1, false), "\n")
end

---Puts the cursor on the last character of the text's last occurrence.
function M.go_to(text)
  vim.cmd("normal! G$")
  assert(vim.fn.search("\\V\\C" .. text, "bceW") > 0, text .. " is not in the buffer")
end

function M.press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), "mx", false)
end

function M.warnings(buf)
  return vim.diagnostic.get(buf or 0, { severity = { min = vim.diagnostic.severity.WARN } })
end

---Waits until the buffer's warnings and errors have exactly these codes.
function M.await_codes(expected, buf)
  local codes
  local is_met = vim.wait(PATIENCE_MS, function()
    codes = vim.fn.sort(vim.tbl_map(function(diagnostic)
      return diagnostic.code or diagnostic.message
    end, M.warnings(buf)))
    return vim.deep_equal(codes, expected)
  end, 5)
  if not is_met then
    error(("Expected %s, found %s. %s"):format(vim.inspect(expected), vim.inspect(codes), vim.inspect(M.messages)), 2)
  end
end

function M.messages_with(text)
  return vim.tbl_filter(function(message)
    return message:find(text, 1, true) ~= nil
  end, M.messages)
end

function M.await_message(text)
  return M.await("a message with " .. text, function()
    return M.messages_with(text)[1]
  end)
end

function M.await_float()
  return M.await("a float", function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      if vim.api.nvim_win_get_config(window).relative ~= "" then
        return M.text(vim.api.nvim_win_get_buf(window))
      end
    end
  end)
end

---Runs `:Lcats check`, or the given action, and gives the data of the event at its end.
function M.check(argument)
  local summary
  vim.api.nvim_create_autocmd("User", {
    pattern = "LcatsCheckDone",
    once = true,
    callback = function(event)
      summary = event.data
    end,
  })
  if type(argument) == "function" then
    argument()
  else
    vim.cmd("Lcats check " .. (argument or ""))
  end
  return M.await("the end of the check", function()
    return summary
  end)
end

---The text of `:Lcats info`.
function M.info()
  vim.cmd("Lcats info")
  M.await("the info window", function()
    return vim.bo.filetype == "lcats-info"
  end)
  local text = M.text()
  vim.cmd.close()
  return text
end

---The names that complete the text, which ends with the cursor.
function M.completions(text)
  M.set_text(text)
  local lines = vim.split(text, "\n")
  local params = {
    textDocument = vim.lsp.util.make_text_document_params(),
    position = { line = #lines - 1, character = #lines[#lines] },
  }
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, "textDocument/completion", params, PATIENCE_MS)))
  local result = answer.result or {}
  return vim.tbl_map(function(item)
    return item.label:match("^[^(]*")
  end, result.items or result)
end

function M.host_processes(parent)
  return vim.api.nvim_get_proc_children(parent or vim.fn.getpid())
end

---Answers each trust prompt with the choice that has this name, and gives the list of the prompts.
function M.answer_prompts(answer)
  local prompts = {}
  M.replace(vim.fn, "confirm", function(question, choices)
    table.insert(prompts, question)
    return vim.fn.index(vim.split(choices, "\n"), "&" .. answer) + 1
  end)
  return prompts
end

---As `:trust` in the file's buffer.
function M.trust(path)
  local buf = vim.fn.bufadd(path)
  vim.cmd("noautocmd call bufload(" .. buf .. ")")
  vim.fn.mkdir(vim.fn.stdpath("state"), "p")
  assert(vim.secure.trust({ action = "allow", bufnr = buf }))
end

---Starts another Neovim of this version, as a user would but for the screen.
function M.spawn(arguments)
  local command = { vim.v.progpath, "--headless", "-n", "-i", "NONE", "--cmd", "set rtp^=" .. M.plugin }
  return vim.system(vim.list_extend(command, arguments), { timeout = PATIENCE_MS })
end

function M.assert_contains(text, part)
  if type(text) == "table" and vim.list_contains(text, part) or type(text) == "string" and text:find(part, 1, true) then
    return
  end
  error(("%q is not in:\n%s"):format(part, type(text) == "string" and text or vim.inspect(text)), 2)
end

---Leaves the editor as it was at start-up.
function M.reset()
  vim.cmd("Lcats stop")
  M.drain()
  M.await("the end of the clients", function()
    return #vim.lsp.get_clients({ name = "lcats", _uninitialized = true }) == 0
  end)
  vim.cmd("silent! tabonly! | new | silent! only! | silent! %bwipeout! | call setqflist([], 'f') | cd")
  for _, action in ipairs(undo) do
    action()
  end
  undo = {}
  vim.g.lcats = nil
  require("lcats").setup(nil)
  vim.cmd("Lcats restart")
  M.drain()
  M.messages = {}
end

return M
