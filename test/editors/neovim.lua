-- Neovim gets a diagnostic and a completion from the built server, for text that is not saved.
-- Usage, from the repository: nvim --headless --clean -n -c 'luafile test/editors/neovim.lua'
local function run()
  local root = vim.fn.getcwd()
  local theme = root .. '/fixtures/themes/starter'
  vim.cmd('edit ' .. vim.fn.fnameescape(theme .. '/post.hbs'))
  local id = vim.lsp.start_client({
    name = 'planchette',
    cmd = { 'node', root .. '/dist/cli/main.js', 'lsp', '--stdio' },
    root_dir = theme,
  })
  vim.lsp.buf_attach_client(0, id)
  local function await(what, find)
    assert(vim.wait(60000, function() return find() ~= nil end, 20), 'No ' .. what .. ' came.')
    return find()
  end

  local mistaken = '😀 {{post.titel}}'
  vim.api.nvim_buf_set_lines(0, 0, -1, false, { '{{!< default}}', mistaken })
  local found = await('diagnostic', function()
    return vim.tbl_filter(function(each) return each.code == 'unknown-field' end, vim.diagnostic.get(0))[1]
  end)
  local marked = mistaken:sub(found.col + 1, found.end_col)
  assert(found.lnum == 1 and marked:find('post.titel', 1, true) and not marked:find(' '), 'It marks ' .. marked)

  vim.api.nvim_buf_set_lines(0, 1, -1, false, { '😀 {{#post}}{{#foreach authors}}{{ ' })
  vim.cmd('normal! G$')
  local params = vim.lsp.util.make_position_params(0, 'utf-16')
  local labels = {}
  for _, item in ipairs(vim.lsp.buf_request_sync(0, 'textDocument/completion', params, 60000)[id].result) do
    labels[item.label] = true
  end
  assert(labels.bio and not labels.feature_image, "The completion is not an author's fields.")
  print('Neovim got a completion, and the diagnostic: ' .. found.message .. '\n')
end

local isOk, problem = pcall(run)
if not isOk then print(tostring(problem) .. '\n') end
vim.cmd(isOk and 'qall!' or 'cquit')
