-- Starts `leag lsp` through Neovim's own client, once for each project, and sends it commands.

local M = {}

local PATIENCE_MS, STARTING_MS = 60000, 20000

local told_of_absence = false
--- The projects whose server has ended, so that nobody waits for it to start.
local has_ended = {}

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

--- Neovim prints the label of each edit. With the server's own remark that makes two lines, and so a prompt.
local HANDLERS = {
  ["workspace/applyEdit"] = function(failure, params, ...)
    params.label = nil
    return vim.lsp.handlers["workspace/applyEdit"](failure, params, ...)
  end,
  ["window/showMessage"] = function(_, params)
    local levels = { vim.log.levels.ERROR, vim.log.levels.WARN }
    vim.cmd("redraw")
    vim.notify(params.message, levels[params.type] or vim.log.levels.INFO)
  end,
}

function M.attach(buffer)
  local file = vim.api.nvim_buf_get_name(buffer)
  local is_off = vim.g.leag_autostart == false or vim.g.leag_autostart == 0
  if is_off or file == "" or vim.bo[buffer].buftype ~= "" then
    return
  end
  local program = (vim.g.leag_program or "leag"):gsub("^~", vim.loop.os_homedir)
  if vim.fn.executable(program) == 1 then
    local config = { name = "leag", cmd = { program, "lsp" }, root_dir = project_folder(file), handlers = HANDLERS }
    local start_client = vim.lsp.start or start
    config.on_exit = function()
      vim.schedule(function()
        has_ended[config.root_dir] = true
      end)
    end
    has_ended[config.root_dir] = nil
    start_client(config, { bufnr = buffer })
    vim.b[buffer].leag_project = config.root_dir
  elseif not told_of_absence then
    told_of_absence = true
    local advice = 'Install it with "pipx install ." in the leag repository, or set vim.g.leag_program.'
    vim.notify(("The program %s was not found. %s"):format(program, advice), vim.log.levels.WARN)
  end
end

--- The client that serves a buffer, if one does.
function M.find(buffer)
  for _, client in pairs(clients_of(buffer)) do
    if client.name == "leag" and client.initialized then
      return client
    end
  end
end

--- The client that serves a buffer, once it has started. If there is none, the user is told.
function M.client(buffer)
  local project = vim.b[buffer].leag_project
  if project then
    vim.wait(STARTING_MS, function()
      return M.find(buffer) ~= nil or has_ended[project]
    end, 10)
  end
  local client = M.find(buffer)
  if not client then
    vim.notify("The leag server does not run for this buffer. See :messages.", vim.log.levels.WARN)
  end
  return client
end

--- From Neovim 0.11, a client's functions are methods.
local function call(client, name, ...)
  if vim.fn.has("nvim-0.11") == 1 then
    return client[name](client, ...)
  end
  return client[name](...)
end

local function as_command(buffer, command, details)
  local argument = vim.tbl_extend("error", { uri = vim.uri_from_bufnr(buffer) }, details)
  return { command = command, arguments = { argument } }
end

--- The result of a request, or nil if it has none or takes longer than `patience`, in milliseconds.
function M.ask(client, buffer, method, params, patience)
  local answer = call(client, "request_sync", method, params, patience, buffer) or {}
  if answer.err then
    vim.notify(answer.err.message, vim.log.levels.ERROR)
  end
  return answer.result ~= vim.NIL and answer.result or nil
end

--- The result of one of the server's commands. It is waited for, so that keys typed ahead, and macros, find
--- the edit made. Ctrl-C ends the wait.
function M.execute(client, buffer, command, details)
  return M.ask(client, buffer, "workspace/executeCommand", as_command(buffer, command, details), PATIENCE_MS)
end

--- Runs a command without waiting. `receive` gets no result if a later edit has overtaken it.
function M.execute_later(client, buffer, command, details, receive)
  call(client, "request", "workspace/executeCommand", as_command(buffer, command, details), function(_, result)
    receive(result)
  end, buffer)
end

return M
