-- Edits the open file as a user would, and writes what Neovim saw to seen.json.
local seen = {}
local buffer = vim.api.nvim_get_current_buf()
local document = { uri = vim.uri_from_bufnr(buffer) }

local function line(index)
  return vim.api.nvim_buf_get_lines(buffer, index, index + 1, true)[1]
end

local function wait_for(what, condition)
  assert(vim.wait(60000, condition, 10), "timed out waiting for " .. what)
end

local function drive()
  local id = vim.lsp.start_client({ cmd = { vim.env.INTRADOS, "lsp" } })
  vim.lsp.buf_attach_client(buffer, id)
  local function ask(method, parameters)
    parameters.textDocument = document
    return vim.lsp.get_client_by_id(id).request_sync("textDocument/" .. method, parameters, 60000, buffer).result
  end
  local function at_end_of(index)
    vim.o.virtualedit = "onemore"
    vim.api.nvim_win_set_cursor(0, { index + 1, #line(index) })
    return vim.lsp.util.make_position_params(0, "utf-16")
  end

  wait_for("the fault", function() return #vim.diagnostic.get(buffer) > 0 end)
  local fault = vim.diagnostic.get(buffer)[1]
  seen.fault = { fault.lnum, fault.col, fault.end_col }

  local place = at_end_of(6).position
  local fixes = ask("codeAction", { range = { start = place, ["end"] = place }, context = { diagnostics = {} } })
  vim.lsp.util.apply_workspace_edit(fixes[1].edit, "utf-16")
  seen.fixed = line(6)
  wait_for("the fault to go", function() return #vim.diagnostic.get(buffer) == 0 end)

  seen.hints = {}
  for _, hint in ipairs(ask("inlayHint", { range = { start = { line = 0, character = 0 }, ["end"] = place } })) do
    local column = vim.str_byteindex(line(hint.position.line), hint.position.character, true)
    table.insert(seen.hints, { hint.position.line, column, hint.label })
  end
  seen.hover = ask("hover", at_end_of(5)).contents.value

  vim.api.nvim_buf_set_lines(buffer, 5, 6, true, { line(5) .. ", reac" })
  for _, item in ipairs(ask("completion", at_end_of(5))) do
    if item.label == "reactions" then
      vim.lsp.util.apply_text_edits({ item.textEdit }, buffer, "utf-16")
    end
  end
  seen.completed = line(5)
end

local succeeded, failure = pcall(drive)
seen.failure = not succeeded and failure or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
