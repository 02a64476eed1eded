---The subcommands that look after the servers and their files.
local attach = require("lcats.attach")
local configs = require("lcats.config")
local context = require("lcats.commands.context")
local files = require("lcats.files")
local launcher = require("lcats.launcher")
local messages = require("lcats.messages")
local project = require("lcats.config.project")
local roots = require("lcats.root")

local M = {}

local TEMPLATE = { "---@type lcats.Options", "return {}" }

---@param command string
---@param path string
local function open(command, path)
  vim.cmd({ cmd = command, args = { path }, magic = { file = false, bar = false } })
end

function M.start()
  attach.start(vim.api.nvim_get_current_buf())
end

M.stop = attach.stop
M.restart = attach.restart

---@async
function M.build()
  if launcher.build(configs.global().node) then
    attach.restart()
  end
end

function M.log()
  open("tabnew", require("vim.lsp.log").get_filename())
  vim.cmd("normal! G")
end

function M.config()
  local root = context.scope().root or files.absolute(vim.fn.getcwd())
  if not roots.may_scan(root) then
    return messages.warn("There is no project here. Use :cd to go to one.")
  end
  local path = project.path(root)
  local is_new = not files.exists(path) and vim.fn.bufloaded(path) == 0
  open("split", path)
  if is_new then
    vim.api.nvim_buf_set_lines(0, 0, -1, false, TEMPLATE)
  end
end

return M
