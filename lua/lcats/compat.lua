---The calls that differ between Neovim 0.10 and later versions.
local M = {}

local is_old = vim.fn.has("nvim-0.11") == 0

---@param client vim.lsp.Client
---@param method string
---@param params table
---@param handler fun(error: lsp.ResponseError?, result: any)
---@return boolean is_sent
function M.request(client, method, params, handler)
  local request = client.request --[[@as function]]
  if is_old then
    return request(method, params, handler)
  end
  return request(client, method, params, handler)
end

---Starts a new client, and attaches the buffer if there is one.
---@param config vim.lsp.ClientConfig
---@param buf? integer
---@return integer? client_id
function M.start_client(config, buf)
  if is_old and not buf then
    return (rawget(vim.lsp, "start_client")(config))
  end
  return vim.lsp.start(config, {
    bufnr = buf,
    attach = buf ~= nil,
    reuse_client = function()
      return false
    end,
  })
end

---What the user has given to `vim.lsp.config()` for lcats or for all servers.
---@return table<string, any>
function M.user_config()
  return not is_old and vim.deepcopy(vim.lsp.config["lcats"]) or {}
end

---@return boolean
function M.is_enabled()
  return vim.lsp.is_enabled ~= nil and vim.lsp.is_enabled("lcats")
end

return M
