import { assertEquals, assertObjectMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { type Contents, Folder, rawBytes, utf16 } from "../../tests/cli/folder.ts";
import { InputError } from "../diagnostics/mod.ts";
import { openProject, type Options } from "./mod.ts";

function open(contents: Contents, flags: Options = {}, path = ".") {
  using folder = new Folder(contents);
  return openProject(folder.path(path), flags);
}

function assertRefused(contents: Contents, line: number | undefined, cause: string) {
  const [diagnostic] = assertThrows(() => open(contents), InputError).diagnostics;
  assertStringIncludes(diagnostic.message, cause);
  assertEquals(diagnostic.line, line);
}

Deno.test("with no settings, the only script and the usual files are used, in any case", () => {
  const { settings, warnings } = open({ "My Game.CYD": "", "images/load.SCR": "", "sfx.asm": "", "._x.cyd": "" });
  assertObjectMatch(settings, { main: "My Game.CYD", name: "My Game", target: "128k", imagesFolder: "IMAGES" });
  assertEquals([settings.loadingScreenFile, settings.effectsFile], ["IMAGES/LOAD.scr", "SFX.ASM"]);
  assertEquals([settings.tracksFolder, settings.charsetFile, warnings], [undefined, undefined, []]);
});

Deno.test("the project file is read in any section, case and encoding", () => {
  const ini =
    "\ufeff; note\r\n[x]\r\nMAIN = src\\a.cyd\r\nName=Año\r\ntarget = Plus3\r\nimage_lines = 64\r\nwho = me\r\n" +
    "disk_720 = On\r\nuse_wyz = no\r\ninclude_paths = a; b ;\r\nwarn_shared_vars = no\r\nwarn_gosub = yes\r\ndialect = 1.7";
  const { settings } = open({ "src/a.cyd": "", "CYD_PROJECT.INI": utf16(ini) });
  assertObjectMatch(settings, { main: "src/a.cyd", name: "Año", target: "plus3", imageLines: 64, disk720: true });
  assertEquals([settings.wyz, settings.dialect], [false, "1.7"]);
  assertEquals([settings.includeFolders, settings.silenced], [["a", "b"], ["shared-vars"]]);
});

Deno.test("flags win over the project file, and that over make_adv", () => {
  const { settings } = open({
    "a.cyd": "",
    "make_adv.sh": 'TARGET="48k"\nIMGLINES="8"\nCYDC_EXTRA_PARAMS="-pause 5 -il 99 -wyz"',
    "cyd_project.ini": "target = plus3\npause_after_load = 7\nuse_wyz = no",
  }, { target: ["128k"] });
  assertObjectMatch(settings, { target: "128k", pauseSeconds: 7, imageLines: 8, wyz: false });
});

Deno.test("a wrong setting does no harm where it is overridden, or only concerns the emulator", () => {
  const files = {
    "a.cyd": "",
    "cyd_project.ini": "target = esxdos\nimage_lines = 8",
    "make_adv.sh": "IMGLINES=0\nRUN_EMULATOR=fuse",
  };
  const { settings, warnings } = open(files, { target: ["48k"] });
  assertObjectMatch(settings, { target: "48k", imageLines: 8 });
  assertEquals(warnings.map(({ severity, file, line }) => [severity, file, line]), [["warning", "make_adv.sh", 2]]);
  assertRefused(files, 1, "not 'esxdos'");
});

Deno.test("search folders add up, and those that win come first", () => {
  const files = { "a.cyd": "", "cyd_project.ini": "include_paths = a; b", "make_adv.sh": 'CYDC_EXTRA_PARAMS="-I c"' };
  assertEquals(open(files).settings.includeFolders, ["a", "b", "c"]);
});

Deno.test("a main script in a subfolder stands for the project that names it", () => {
  const files = {
    "src/a.cyd": "",
    "src/b.cyd": "",
    "IMAGES/": "",
    "cyd_project.ini": "main = SRC\\a.cyd\nname = Alpha",
  };
  assertObjectMatch(open(files, {}, "src/a.cyd").settings, {
    main: "src/a.cyd",
    name: "Alpha",
    imagesFolder: "IMAGES",
  });
  assertObjectMatch(open(files, {}, "src/b.cyd").settings, { main: "b.cyd", name: "b", imagesFolder: undefined });
});

Deno.test("LOAD.png is the loading screen where there is no LOAD.scr", () => {
  const screen = (contents: Contents) =>
    open({ "a.cyd": "", "images/load.PNG": "", ...contents }).settings.loadingScreenFile;
  assertEquals([screen({}), screen({ "images/load.scr": "" })], ["IMAGES/LOAD.png", "IMAGES/LOAD.scr"]);
});

Deno.test("make_adv.cmd may have remarks in a DOS code page, and quoted paths among its flags", () => {
  const script = rawBytes('REM configuraci\xa2n\r\nSET CYDC_EXTRA_PARAMS=-c "my font.json" -wyz\r\n');
  const { settings } = open({ "a.cyd": "", "my font.json": "[]", "make_adv.cmd": script });
  assertObjectMatch(settings, { charsetFile: "my font.json", wyz: true });
});

Deno.test("a name goes with the script that it was given to", () => {
  const files = { "a.cyd": "", "b.cyd": "", "cyd_project.ini": "main = a.cyd\nname = Alpha" };
  assertEquals(open(files, {}, "a.cyd").settings.name, "Alpha");
  assertEquals(open(files, {}, "b.cyd").settings.name, "b");
  assertEquals(open(files, { name: "Beta" }, "b.cyd").settings.name, "Beta");
  assertEquals(open({ ...files, "cyd_project.ini": "main = a.cyd", "make_adv.sh": "GAME=test" }).settings.name, "a");
  assertObjectMatch(open({ "a.cyd": "", "cyd_project.ini": "name = Alpha" }).settings, {
    main: "a.cyd",
    name: "Alpha",
  });
});

Deno.test("make_adv.sh is read as data", () => {
  const script = `#!/bin/bash
# GAME="no"
export GAME='my game' # the story
ART=art
LOAD_SCR="./\${ART}/title.scr"
TARGET="$(cat target.txt)"
CUSTOM_EMULATOR_CMD="fuse \\\${OUTPUT_FILE}"
if [ -z "$GAME" ]; then
  IMGLINES=1
fi
GAME=later`;
  const { settings, options, warnings } = open({
    "my game.cyd": "",
    "b.cyd": "",
    "art/title.scr": "",
    "make_adv.sh": script,
  });
  assertObjectMatch(settings, { main: "my game.cyd", loadingScreenFile: "./art/title.scr", imageLines: 192 });
  assertEquals(options.customEmulatorCmd, "fuse ${OUTPUT_FILE}");
  assertEquals([settings.target, warnings.map(({ line }) => line)], ["128k", [6]]);
});

Deno.test("of the two scripts, the one that was edited is used", () => {
  const { settings } = open({
    "test.cyd": "",
    "cave.cyd": "",
    "art/t.scr": "",
    "make_adv.sh": 'GAME="test"\nTARGET="128k"',
    "make_adv.cmd":
      '@echo off\r\nREM SET GAME=no\r\nset game=cave\r\nSET "TARGET=48k"\r\nSET LOAD_SCR="%~dp0art\\t.scr"\r\n',
  });
  assertObjectMatch(settings, { main: "cave.cyd", target: "48k", loadingScreenFile: "./art\\t.scr" });
});

Deno.test("a setting that is probably not meant gets a warning", () => {
  const warned = (contents: Contents) => open({ "a.cyd": "", ...contents }).warnings.map(({ message }) => message);
  assertEquals(warned({ "cyd_project.ini": "sfx = b.asm" }), ["there is no 'b.asm', so the game is built without it"]);
  assertEquals(warned({ "cyd_project.ini": "use_wyz = yes ; music" }), ["'yes ; music' is taken as no"]);
  assertEquals(warned({ "cyd_project.ini": "name = a # mine" }), ["all of 'a # mine' is the value"]);
  assertEquals(warned({ "cyd_project.ini": "sfx = b.asm\nwarn_settings = no" }), []);
  assertEquals(warned({ "cyd_project.ini": "warn_xyz = no\ntraget = 48k\nauthor = me\nwarn_no_ending = no" }), [
    "there is no setting 'warn_xyz', so this line is ignored",
    "there is no setting 'traget', so this line is ignored",
  ]);
  assertEquals(warned({ "make_adv.sh": 'LOAD_SCR="./IMAGES/LOAD.scr"' }), []);
});

Deno.test("a script cannot export over an input, or outside the project", () => {
  const exported = (path: string) => open({ "a.cyd": "", "make_adv.sh": `CYDC_EXTRA_PARAMS="-T ${path}"` }).options;
  assertEquals(exported("words.json").exportTokens, "words.json");
  for (const path of ["tokens.json", "a.cyd", "../words.json"]) assertEquals(exported(path).exportTokens, undefined);
});

Deno.test("wrong settings are refused with their place", () => {
  assertRefused({}, undefined, "no .cyd script");
  assertRefused({ "a.cyd": "", "b.cyd": "" }, undefined, "a.cyd, b.cyd");
  assertRefused({ "a.cyd": "", "cyd_project.ini": "[project]\nmain = b.cyd" }, 2, "no script 'b.cyd'");
  assertRefused({ "a.cyd": "", "cyd_project.ini": "\n\ntarget = 16k" }, 3, "target must be 48k, 128k, plus3 or web");
  assertRefused({ "a.cyd": "", "cyd_project.ini": "target 48k" }, 1, "expected 'key = value'");
  assertRefused({ "a.cyd": "", "cyd_project.ini": "name = ../a" }, 1, "cannot be the game's name");
  assertRefused({ "a.cyd": "", "cyd_project.ini": "\nmin_length = 40" }, 2, "cannot be longer");
  assertRefused({ "a.cyd": "", "make_adv.cmd": "\nSET IMGLINES=200" }, 2, "IMGLINES must be from 1 to 192");
  assertRefused({ "a.cyd": "", "make_adv.sh": 'CYDC_EXTRA_PARAMS="--fast"' }, 1, "there is no flag --fast");
});

Deno.test("of several scripts, the hint names the one that includes the others, and not a copy", () => {
  const hint = (contents: Contents) => assertThrows(() => open(contents), InputError).diagnostics[0]!.hint!;
  assertStringIncludes(hint({ "a.cyd": "", "tale.cyd": '[[INCLUDE "A.cyd"]]' }), "main = tale.cyd");
  assertStringIncludes(hint({ "a - Copy.cyd": "", "a.cyd": "" }), "main = a.cyd");
});
