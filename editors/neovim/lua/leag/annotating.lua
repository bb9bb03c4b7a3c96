-- Annotate, remove and link. These ask the user; the server makes the edit, or says why it cannot.

local positions = require("leag.positions")
local server = require("leag.server")

local M = {}

local NEW_NAME = {}

local position, cursor = positions.position, positions.cursor

local function word_range(client)
  local line = vim.fn.line(".")
  local pattern = ([[\k*\%%%dc\k\+]]):format(vim.fn.col("."))
  local _, first, last = unpack(vim.fn.matchstrpos(vim.fn.getline(line), pattern))
  if first >= 0 then
    return { start = position(client, line, first), ["end"] = position(client, line, last) }
  end
end

--- A command is told only of lines. Where they are those of the last selection, its columns count too.
local function selected_range(client, call)
  local first, last = 0, #vim.fn.getline(call.line2)
  if vim.fn.visualmode() ~= "V" and vim.fn.line("'<") == call.line1 and vim.fn.line("'>") == call.line2 then
    first, last = vim.fn.col("'<") - 1, vim.fn.col("'>") - 1
    if vim.o.selection ~= "exclusive" then
      -- One character, with its combining marks.
      last = last + #vim.fn.matchstr(vim.fn.getline(call.line2), ".", last)
    end
  end
  return { start = position(client, call.line1, first), ["end"] = position(client, call.line2, last) }
end

local function pick_name(prompt, known, use)
  local function ask()
    vim.ui.input({ prompt = prompt }, function(name)
      if name and vim.trim(name) ~= "" then
        use(vim.trim(name))
      end
    end)
  end
  if #known == 0 then
    return ask()
  end
  local function label(item)
    return item == NEW_NAME and "(a new name)" or item
  end
  local items = vim.list_extend(vim.deepcopy(known), { NEW_NAME })
  vim.ui.select(items, { prompt = prompt, format_item = label }, function(_, index)
    if index == #items then
      ask()
    elseif index then
      use(known[index])
    end
  end)
end

--- A command that gets its call, the client, and a function that sends to the server.
local function with_server(action)
  return function(call)
    local buffer = vim.api.nvim_get_current_buf()
    local client = server.client(buffer)
    if client then
      action(call, client, function(...)
        server.execute(client, buffer, ...)
      end)
    end
  end
end

--- Goes on with the name that the command was given, or else one picked from the server's list of that kind.
local function with_name(call, send, range, kind, prompt, use)
  if call.args ~= "" then
    return use(call.args)
  end
  send("leag.names", { range = range }, function(names)
    pick_name(prompt, names and names[kind] or {}, use)
  end)
end

M.annotate = with_server(function(call, client, send)
  local range = call.range > 0 and selected_range(client, call) or word_range(client)
  if not range then
    return vim.notify("Select the text to annotate first.")
  end
  with_name(call, send, range, "elements", "Annotate as: ", function(name)
    send("leag.annotateSelection", { range = range, name = name })
  end)
end)

M.remove = with_server(function(_, client, send)
  send("leag.removeAnnotation", { position = cursor(client) })
end)

M.link = with_server(function(call, client, send)
  local here = cursor(client)
  local function label(target)
    return target.label .. "  " .. target.detail
  end
  send("leag.linkTargets", { position = here }, function(targets)
    if not targets or #targets == 0 then
      return vim.notify("A link needs an element at the cursor, and another to end in.")
    end
    vim.ui.select(targets, { prompt = "Link to: ", format_item = label }, function(target)
      if target then
        with_name(call, send, { start = here, ["end"] = here }, "links", "Name of the link: ", function(name)
          send("leag.linkTo", { position = here, target = target.position, name = name })
        end)
      end
    end)
  end)
end)

return M
