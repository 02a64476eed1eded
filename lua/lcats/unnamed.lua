---A buffer without a name. Neovim calls each of them `file://` and cannot find one again by that URI, so each has a
---client of its own, whose answers are taken to the buffer here.
local M = {}

local URI = "file://"

---@param buf integer
---@param position lsp.Position
---@return integer
local function byte_column(buf, position)
  local line = vim.api.nvim_buf_get_lines(buf, position.line, position.line + 1, false)[1] or ""
  local is_ok, column = pcall(vim.fn.byteidxcomp, line, position.character, true)
  return is_ok and column >= 0 and column or #line
end

---@param buf integer
---@param diagnostic lsp.Diagnostic
---@return table
local function converted(buf, diagnostic)
  local range, tags = diagnostic.range, diagnostic.tags or {}
  local known_tags = vim.lsp.protocol.DiagnosticTag
  return {
    lnum = range.start.line,
    col = byte_column(buf, range.start),
    end_lnum = range["end"].line,
    end_col = byte_column(buf, range["end"]),
    severity = diagnostic.severity,
    message = diagnostic.message,
    source = diagnostic.source,
    code = diagnostic.code,
    _tags = {
      unnecessary = vim.list_contains(tags, known_tags.Unnecessary),
      deprecated = vim.list_contains(tags, known_tags.Deprecated),
    },
    user_data = { lsp = diagnostic },
  }
end

---@param buf integer
---@param params lsp.PublishDiagnosticsParams
---@param client_id integer
local function show_diagnostics(buf, params, client_id)
  local diagnostics = vim.tbl_map(function(diagnostic)
    return converted(buf, diagnostic)
  end, params.diagnostics)
  vim.diagnostic.set(vim.lsp.diagnostic.get_namespace(client_id, false), buf, diagnostics)
end

---@param buf integer
---@param edit table A workspace edit, in either of its forms.
local function apply_edit(buf, edit)
  local edits = vim.tbl_get(edit, "changes", URI) or vim.tbl_get(edit, "documentChanges", 1, "edits") or {}
  vim.lsp.util.apply_text_edits(edits, buf, "utf-16")
end

---What the client of such a buffer has in addition to the usual config.
---@param buf integer
---@return table
function M.client_config(buf)
  return {
    -- Has the host push diagnostics.
    capabilities = { workspace = { diagnostics = { refreshSupport = false } } },
    handlers = {
      ["textDocument/publishDiagnostics"] = function(_, params, context)
        if params.uri == URI and vim.lsp.buf_is_attached(buf, context.client_id) then
          show_diagnostics(buf, params, context.client_id)
        end
      end,
      ["textDocument/rename"] = function(failure, edit)
        if failure then
          require("lcats.messages").warn(failure.message)
        elseif edit then
          apply_edit(buf, edit)
        end
      end,
    },
  }
end

---Withdraws the features whose answers no handler can lead to the buffer.
---@param client vim.lsp.Client
function M.restrict(client)
  local capabilities = client.server_capabilities or {}
  capabilities.codeActionProvider = nil
  capabilities.referencesProvider = nil
end

return M
