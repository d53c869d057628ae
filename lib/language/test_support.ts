// Lets a test state a story and its steps in one line each.
import { assertEquals } from "@std/assert";
import { memoryCache } from "../cache/mod.ts";
import { defaultSettings, type Settings } from "../compile/settings.ts";
import { memorySources } from "../sources/mod.ts";
import { type Reading, readStory } from "./read_story.ts";
import type { Condition, Expression, Jump, Step, Story } from "./story.ts";

export type Files = Record<string, string | Uint8Array>;

/** Reads one script, or several files of which the main one is `main.cyd`. */
export function read(files: string | Files, settings: Partial<Settings> = {}, charset?: Map<number, string>): Reading {
  const sources = memorySources(typeof files === "string" ? { "main.cyd": files } : files);
  return readStory(sources, { ...defaultSettings("main.cyd", "main"), ...settings }, memoryCache(), charset);
}

export function errorsOf(files: string | Files, settings: Partial<Settings> = {}): string[] {
  return read(files, settings).diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message);
}

export function storyOf(...args: Parameters<typeof read>): Story {
  const { story, diagnostics } = read(...args);
  assertEquals(diagnostics.filter(({ severity }) => severity === "error"), []);
  return story!;
}

/** The steps, with the labels that lowering made numbered in the order that they appear. */
export function stepsOf(files: string | Files, settings: Partial<Settings> = {}): string {
  const made = new Map<string, string>();
  const label = (name: string) => {
    if (name.startsWith(".") && !made.has(name)) made.set(name, `.${made.size + 1}`);
    return made.get(name) ?? name;
  };
  return storyOf(files, settings).steps.map((step) => showStep(step, label)).join("; ");
}

/** Defines a test that some code lowers to the given steps. */
export function lowers(code: string, steps: string, settings: Partial<Settings> = {}): void {
  Deno.test(`lowers ${JSON.stringify(code)}`, () => assertEquals(stepsOf(`[[${code}`, settings), steps));
}

function showStep(step: Step, label: (name: string) => string): string {
  const jump = (target: Jump) => `${target.call ? "gosub" : "goto"} ${label(target.label)}`;
  switch (step.kind) {
    case "text":
      return JSON.stringify(step.text);
    case "label":
      return `${label(step.name)}:`;
    case "jump":
      return jump(step);
    case "branch":
      return `${step.when ? "if" : "unless"} ${show(step.condition)} ${label(step.label)}`;
    case "assign":
      return `${show(step.place)} ${step.operator ?? ""}= ${show(step.value)}`;
    case "swap":
      return `swap ${show(step.first)} ${show(step.second)}`;
    case "command":
      return [step.name, ...step.args.map(show)].join(" ");
    case "call":
      return `call ${step.routine}`;
    case "option":
      return `option ${step.value ? `${show(step.value)} ` : ""}${jump(step)}`;
    case "choose":
      return step.timeout
        ? `choose ${step.timeout.frames} ${jump(step.timeout)}`
        : `choose ${step.onChange ?? ""}`.trimEnd();
    default:
      return step.kind;
  }
}

function show(node: Expression | Condition): string {
  switch (node.kind) {
    case "number":
      return String(node.value);
    case "variable":
      return `@${node.index}`;
    case "indirect":
      return `[${show(node.address)}]`;
    case "element":
      return `${node.array}(${show(node.index)})`;
    case "complement":
      return `!${show(node.operand)}`;
    case "binary":
      return `(${show(node.left)} ${node.operator} ${show(node.right)})`;
    case "function":
      return `${node.name}(${node.args.map(show).join(",")})`;
    case "native":
      return `call(${node.routine})`;
    case "compare":
      return `${show(node.left)}${node.comparison}${show(node.right)}`;
    case "not":
      return `not(${show(node.operand)})`;
    default:
      return `(${show(node.left)} ${node.kind} ${show(node.right)})`;
  }
}
