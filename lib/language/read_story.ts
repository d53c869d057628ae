import type { Cache } from "../cache/mod.ts";
import type { Settings } from "../compile/settings.ts";
import type { Diagnostic } from "../diagnostics/mod.ts";
import type { Sources } from "../sources/mod.ts";
import { Alphabet } from "./alphabet.ts";
import { NEWLINE } from "./characters.ts";
import { settleDefinitions } from "./definitions.ts";
import { findGeneration } from "./dialect.ts";
import { FileSearch } from "./file_search.ts";
import { type Program, readProgram, type StoryFile } from "./includes.ts";
import { lendCodes } from "./lending.ts";
import { lowerProgram } from "./lower.ts";
import { type Definition, Names } from "./names.ts";
import { gatherNatives } from "./natives.ts";
import { Report } from "./report.ts";
import type { Scope, VariableUse } from "./scope.ts";
import type { Dialect, Story } from "./story.ts";
import type { Block } from "./syntax.ts";

/** All that is learnt from a story's scripts. Everything but `story` is there even if they have errors. */
export interface Reading {
  story?: Story;
  /** In the order of the files, and then of their lines. */
  diagnostics: Diagnostic[];
  dialect: Dialect;
  /** The scripts by path, the main one first. */
  files: Map<string, StoryFile>;
  names: Map<string, Definition>;
  variableUses: VariableUse[];
  blocks: Block[];
}

/** `charsetCharacters` has the codes that the author's charset gives to characters by name. */
export function readStory(
  sources: Sources,
  settings: Settings,
  cache: Cache,
  charsetCharacters: Map<number, string> = new Map(),
): Reading {
  const search = new FileSearch(sources, settings);
  const program = readProgram(search, settings, cache);
  const codes = new Map<string, number>();
  for (const [code, character] of charsetCharacters) if (code !== 0 && code !== NEWLINE) codes.set(character, code);

  let { scope, story, blocks } = checkProgram(program, search, settings, codes);
  if (scope.alphabet.foreign.size + scope.alphabet.named.size > 0) {
    const lending = new Report(settings.silenced);
    const lentCodes = lendCodes(story, scope.alphabet, lending);
    // What is free depends on the story's constants, and a constant such as 'ж' on what is lent.
    if (scope.alphabet.literalsPending) ({ scope, story, blocks } = checkProgram(program, search, settings, codes));
    else encodeText(story, scope.alphabet);
    for (const diagnostic of lending.sorted([])) scope.report.add(diagnostic);
    story.lentCodes = lentCodes;
  }
  return {
    ...(scope.report.errors === 0 && { story }),
    diagnostics: scope.report.sorted([...program.files.keys()]),
    dialect: story.dialect,
    files: program.files,
    names: scope.names.all,
    variableUses: [...scope.variableUses.values()],
    blocks,
  };
}

function checkProgram(program: Program, search: FileSearch, settings: Settings, codes: Map<string, number>) {
  const report = new Report(settings.silenced);
  for (const diagnostic of program.errors) report.add(diagnostic);
  for (const span of [...program.files.values()].flatMap(({ script }) => script.hiddenEnds)) {
    const hint = "after #, --, // or ENDASM the rest of a line is ignored: put the ]] on the next line";
    report.warn("hidden-end", "this ]] does not end the code", span, hint);
  }
  const { dialect, shortIfs } = findGeneration(program, settings.dialect, report);
  const scope: Scope = {
    report,
    names: new Names(program, dialect === "early", report),
    alphabet: new Alphabet(report, codes),
    variableUses: new Map(),
    constantGroups: new Map(),
    operators: 0,
  };
  const { dataOffsets, ...definitions } = settleDefinitions(scope, program.pieces);
  const { steps, blocks } = lowerProgram(scope, program, shortIfs, dataOffsets);
  const natives = gatherNatives(scope, program, search);
  const story: Story = { dialect, steps, ...definitions, natives, lentCodes: new Map() };
  encodeText(story, scope.alphabet);
  return { scope, story, blocks };
}

function encodeText({ steps }: Story, alphabet: Alphabet): void {
  for (const step of steps) if (step.kind === "text") step.codes = alphabet.encode(step.text);
}
