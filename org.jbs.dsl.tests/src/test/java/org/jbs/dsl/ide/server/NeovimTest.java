package org.jbs.dsl.ide.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jbs.cli.Programs;
import org.jbs.dsl.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Neovim with the settings that the manual gives. */
class NeovimTest {
  private static final String STEPS =
      """
      local function await(condition) assert(vim.wait(120000, condition, 50)) end
      await(function() return #vim.diagnostic.get(0) > 0 end)
      io.write(vim.diagnostic.get(0)[1].message, '\\n')
      vim.ui.select = function(items, _, choose) choose(items[1], 1) end
      vim.api.nvim_win_set_cursor(0, {11, 0})
      vim.lsp.buf.code_action()
      await(function() return #vim.diagnostic.get(0) == 0 end)
      await(function() return #vim.lsp.codelens.get(0) > 0 end)
      io.write(vim.lsp.codelens.get(0)[1].command.title, '\\n')
      vim.cmd('write')
      """;

  @Test
  void showsADiagnosticAndAppliesItsFix(@TempDir Path folder) throws Exception {
    String road = Fixtures.read(Fixtures.EXAMPLES.resolve("road.jbs"));
    Files.writeString(folder.resolve("road.jbs"), road.replace("2 rounds", "1 round"));
    Files.writeString(
        folder.resolve("init.lua"),
        Fixtures.read(Fixtures.ROOT.resolve("docs/language-server.md")).split("```(lua)?\n")[1]);
    Files.writeString(folder.resolve("steps.lua"), STEPS);
    Path jbs =
        Files.writeString(
            folder.resolve("jbs"),
            "#!/bin/sh\nexec '" + String.join("' '", Programs.JBS) + "' \"$@\"\n");
    assertThat(jbs.toFile().setExecutable(true)).isTrue();
    ProcessBuilder neovim =
        new ProcessBuilder(
                "nvim",
                "--headless",
                "-n",
                "-i",
                "NONE",
                "-u",
                "init.lua",
                "road.jbs",
                "-c",
                "luafile steps.lua",
                "-c",
                "quitall!")
            .directory(folder.toFile());
    neovim.environment().put("HOME", folder.toString());
    neovim
        .environment()
        .merge("PATH", folder.toString(), (path, own) -> own + File.pathSeparator + path);
    assertThat(Programs.run(neovim).output())
        .contains("1 round is not enough", "2 rounds · optimal");
    assertThat(folder.resolve("road.jbs")).hasContent(road);
  }
}
