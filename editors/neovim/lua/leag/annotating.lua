-- Annotate, remove, link and fix. These ask the user; the server makes the edit, or says why it cannot.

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
      vim.cmd("redraw")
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
    -- This clears the list away, which would else wait for a key.
    vim.cmd("redraw")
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
      action(call, client, function(command, details)
        return server.execute(client, buffer, command, details)
      end)
    end
  end
end

--- Goes on with the name that was `given`, or else one picked from the server's list of that kind.
local function with_name(given, send, range, kind, prompt, use)
  if given ~= "" then
    return use(given)
  end
  local names = send("leag.names", { range = range })
  pick_name(prompt, names and names[kind] or {}, use)
end

local function annotating_with(command, prompt)
  return with_server(function(call, client, send)
    local range = call.range > 0 and selected_range(client, call) or word_range(client)
    if not range then
      return vim.notify("Select the text to annotate first.")
    end
    with_name(call.args, send, range, "elements", prompt, function(name)
      local result = send(command, { range = range, name = name })
      if result then
        positions.go_to(client, result.cursor)
      end
    end)
  end)
end

M.annotate = annotating_with("leag.annotateSelection", "Annotate as: ")
M.annotate_all = annotating_with("leag.annotateOccurrences", "Annotate every occurrence as: ")

M.UNITS = { "lines", "sentences", "words" }

M.add = with_server(function(call, client, send)
  local unit, given = call.args:match("^(%S+)%s*(.*)$")
  if not vim.tbl_contains(M.UNITS, unit) then
    return vim.notify("Say lines, sentences or words, and a name, as in :LeagAdd words w", vim.log.levels.WARN)
  end
  local range = word_range(client) or { start = cursor(client), ["end"] = cursor(client) }
  with_name(given, send, range, "elements", ("Annotate the %s as: "):format(unit), function(name)
    send("leag.annotateUnits", { unit = unit, name = name })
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
  local targets = send("leag.linkTargets", { position = here })
  if not targets or #targets == 0 then
    return vim.notify("A link needs an element at the cursor, and another to end in.")
  end
  vim.ui.select(targets, { prompt = "Link to: ", format_item = label }, function(target)
    vim.cmd("redraw")
    if target then
      with_name(call.args, send, { start = here, ["end"] = here }, "links", "Name of the link: ", function(name)
        send("leag.linkTo", { position = here, target = target.position, name = name })
      end)
    end
  end)
end)

M.fix_all = with_server(function(_, _, send)
  send("leag.fixAll", {})
end)

M.explain = with_server(function(_, client, send)
  local entry = send("leag.explain", { position = cursor(client) })
  if not entry then
    return vim.notify("There is no diagnostic on this line.")
  end
  vim.cmd(("sview +%d %s"):format(entry.line, vim.fn.fnameescape(entry.path)))
end)

return M
