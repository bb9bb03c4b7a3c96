-- Starts `leag lsp` through Neovim's own client, once for each project, and sends it commands.

local M = {}

local PATIENCE_MS = 10000

local told_of_absence = false

local function clients_of(buffer)
  return vim.lsp.get_clients and vim.lsp.get_clients({ bufnr = buffer }) or vim.lsp.buf_get_clients(buffer)
end

--- The nearest folder with a leag.toml, else the file's own.
local function project_folder(file)
  local folder = vim.fn.fnamemodify(file, ":p:h")
  local settings = vim.fn.findfile("leag.toml", vim.fn.escape(folder, " ,;") .. ";")
  return settings ~= "" and vim.fn.fnamemodify(settings, ":p:h") or folder
end

--- What vim.lsp.start does, for Neovim 0.7.
local function start(config, options)
  local id
  for _, client in ipairs(vim.lsp.get_active_clients()) do
    if client.name == config.name and client.config.root_dir == config.root_dir then
      id = client.id
    end
  end
  vim.lsp.buf_attach_client(options.bufnr, id or vim.lsp.start_client(config))
  vim.bo[options.bufnr].omnifunc = "v:lua.vim.lsp.omnifunc"
end

function M.attach(buffer)
  local file = vim.api.nvim_buf_get_name(buffer)
  local is_off = vim.g.leag_autostart == false or vim.g.leag_autostart == 0
  if is_off or file == "" or vim.bo[buffer].buftype ~= "" then
    return
  end
  local program = (vim.g.leag_program or "leag"):gsub("^~", vim.loop.os_homedir)
  if vim.fn.executable(program) == 1 then
    local config = { name = "leag", cmd = { program, "lsp" }, root_dir = project_folder(file) }
    local start_client = vim.lsp.start or start
    start_client(config, { bufnr = buffer })
  elseif not told_of_absence then
    told_of_absence = true
    local advice = 'Install it with "pipx install ." in the leag repository, or set vim.g.leag_program.'
    vim.notify(("The program %s was not found. %s"):format(program, advice), vim.log.levels.WARN)
  end
end

--- The client that serves a buffer, if one does.
function M.find(buffer)
  for _, client in pairs(clients_of(buffer)) do
    if client.name == "leag" then
      return client
    end
  end
end

--- The client that serves a buffer. If there is none, the user is told.
function M.client(buffer)
  local client = M.find(buffer)
  if not client then
    vim.notify("The leag server does not run for this buffer. See :messages.", vim.log.levels.WARN)
  end
  return client
end

--- From Neovim 0.11, a client's functions are methods.
local function call(client, name, buffer, command, details, third)
  local argument = vim.tbl_extend("error", { uri = vim.uri_from_bufnr(buffer) }, details)
  local given = { "workspace/executeCommand", { command = command, arguments = { argument } }, third, buffer }
  if vim.fn.has("nvim-0.11") == 1 then
    return client[name](client, unpack(given))
  end
  return client[name](unpack(given))
end

--- Runs one of the server's commands on a buffer, and gives its result to `receive`.
function M.execute(client, buffer, command, details, receive)
  call(client, "request", buffer, command, details, function(failure, result)
    if failure then
      vim.notify(failure.message, vim.log.levels.ERROR)
    elseif receive then
      receive(result)
    end
  end)
end

--- The result of one of the server's commands, or nil if it has none or takes too long.
function M.execute_and_wait(client, buffer, command, details)
  local answer = call(client, "request_sync", buffer, command, details, PATIENCE_MS)
  local result = answer and answer.result
  return result ~= vim.NIL and result or nil
end

return M
