import { assertEquals } from "@std/assert";
import { join } from "@std/path";
import { Folder } from "../cli/folder.ts";
import { CHECKOUT } from "../cli/run_cyd.ts";
import { findProgram } from "../programs.ts";
import { SERVER } from "./editor.ts";

/** What an author does: see the error, correct it, ask for help, and rename a label that another file uses. */
const SESSION = `
local function await(test) assert(vim.wait(30000, test, 20), "timed out") end
local function ask(method, more)
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 0, character = 4 } }
  return select(2, next(vim.lsp.buf_request_sync(0, method, vim.tbl_extend("force", params, more), 30000))).result
end
local ok, fault = pcall(function()
  vim.cmd("edit rooms/cellar.cyd")
  await(function() return #vim.diagnostic.get(0) > 0 end)
  io.write(vim.diagnostic.get(0)[1].message, "\\n")
  vim.cmd("silent %s/hal]/hall]/")
  await(function() return #vim.diagnostic.get(0) == 0 end)
  io.write(ask("textDocument/hover", {}).contents.value, "\\n")
  vim.lsp.util.apply_workspace_edit(ask("textDocument/rename", { newName = "vault" }), "utf-16")
  vim.cmd("silent wall")
end)
if not ok then io.write(fault) end
vim.cmd("qall!")
`;

Deno.test("Neovim works with the set-up in the manual", { ignore: !findProgram("nvim") }, async () => {
  const manual = Deno.readTextFileSync(join(CHECKOUT, "docs/editors.md"));
  const command = `{ ${SERVER.map((word) => JSON.stringify(word)).join(", ")} }`;
  using folder = new Folder({
    "init.lua": /```lua\n([^]*?)```/.exec(manual)![1]!.replace('{ "cyd", "lsp" }', command),
    "session.lua": SESSION,
    "tale.cyd": '[[#hall]]¿Sí?[[OPTION GOTO cellar : CHOOSE : INCLUDE "rooms/cellar.cyd"]]\n',
    "rooms/cellar.cyd": "[[#cellar]]Dark.[[GOTO hal]]\n",
  });
  const { stdout, stderr } = await new Deno.Command("nvim", {
    args: ["--headless", "-n", "-i", "NONE", "-u", "init.lua", "-c", "luafile session.lua"],
    cwd: folder.root,
    stdin: "null",
  }).output();
  assertEquals(
    new TextDecoder().decode(stdout),
    "no label named 'hal'\ndid you mean 'hall' (tale.cyd:1)?\ncellar: label (rooms/cellar.cyd:1)\n\nDark.\n",
    new TextDecoder().decode(stderr),
  );
  assertEquals(folder.text("rooms/cellar.cyd"), "[[#vault]]Dark.[[GOTO hall]]\n");
  assertEquals(folder.text("tale.cyd"), '[[#hall]]¿Sí?[[OPTION GOTO vault : CHOOSE : INCLUDE "rooms/cellar.cyd"]]\n');
});
