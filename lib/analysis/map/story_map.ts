// The story as passages, each from one of the author's labels to the next, and the ways between them.
import { isBundled, type Step, type Story } from "../../language/mod.ts";
import { Flow } from "../flow/mod.ts";

export interface Passage {
  /** Empty for what comes before the first label. */
  label: string;
  file: string;
  line: number;
  /** Its steps are those from `firstStep` up to, but not including, `endStep`. */
  firstStep: number;
  endStep: number;
  text: string;
  /** The game can end in it. */
  ending: boolean;
  unreachable: boolean;
  /** Some GOSUB names it. */
  subroutine: boolean;
}

export interface Edge {
  /** Indexes of passages. */
  from: number;
  to: number;
  /** `next` is running on into a passage with no jump; `change` is CHOOSE IF CHANGED. */
  kind: "jump" | "next" | "option" | "timeout" | "change";
  /** GOSUB rather than GOTO. */
  call: boolean;
  /** What the player reads beside an option. */
  text: string;
}

export interface StoryMap {
  /** In the story's order: the game starts in the first. */
  passages: Passage[];
  edges: Edge[];
}

/** An option's text is sought no further than this many steps after it. */
const OPTION_TEXT_STEPS = 40;

export function mapStory({ steps }: Story): StoryMap {
  const flow = new Flow(steps), passages = cutPassages(steps, flow), owners = new Uint32Array(steps.length);
  passages.forEach(({ firstStep, endStep }, index) => owners.fill(index, firstStep, endStep));
  // Code after a GOTO leads nowhere, but a passage that nothing leads to still shows where it would go.
  const live = flow.reachedFrom(passages.map(({ firstStep }) => firstStep));
  const edges = new Map<string, Edge>();

  steps.forEach((step, index) => {
    if (isBundled(step.span.file)) return;
    const from = owners[index]!, passage = passages[from]!;
    passage.text += step.kind === "option" ? "\n▸ " : printedBy(step);
    if (!live[index]) return;
    const link = (target: number, kind: Edge["kind"], call = false, text = "") => {
      if (target === steps.length) return void (passage.ending = true);
      const to = owners[target]!;
      if (kind === "next" ? to === from : isBundled(steps[target]!.span.file)) return;
      edges.set(`${from} ${to} ${kind} ${call} ${text}`, { from, to, kind, call, text });
      passages[to]!.subroutine ||= call;
    };
    if (step.kind === "end") passage.ending = true;
    if (step.kind === "option") link(flow.labels.get(step.label)!, "option", step.call, optionText(steps, index));
    const isWrittenJump = step.kind === "jump" && !step.implied;
    for (const { to, call, written, isHandler } of flow.transfers(index)) {
      if (isWrittenJump) link(to, "jump", call);
      else if (step.kind === "choose" && written === index) link(to, isHandler ? "change" : "timeout", call);
    }
    if (!isWrittenJump || step.call) { for (const to of flow.onward(index)) link(to, "next"); }
  });

  for (const passage of passages) {
    passage.text = passage.text.split("\n").map((line) => line.trimEnd()).join("\n").replace(/\n{3,}/g, "\n\n").replace(
      /\n+▸ +/g,
      "\n▸ ",
    ).trim();
    passage.unreachable = passage.firstStep > 0 &&
      !flow.reached.subarray(passage.firstStep, passage.endStep).includes(1);
  }
  if (steps.length === 0) passages[0]!.ending = true;
  return { passages, edges: [...edges.values()] };
}

/** The passage that a step belongs to. A bundled library's steps count for the passage that includes it. */
export function passageAt({ passages }: StoryMap, step: number): Passage | undefined {
  return passages.find(({ endStep }) => step < endStep);
}

function isBlank(step: Step): boolean {
  return isBundled(step.span.file) || step.kind === "text" && step.text.trim() === "";
}

function cutPassages(steps: Step[], { reached }: Flow): Passage[] {
  const labels = [...steps.keys()].filter((index) => {
    const { kind, implied, span } = steps[index]!;
    return kind === "label" && !implied && !isBundled(span.file);
  });
  // A label that nothing leads to and nothing follows, as one that marks DATA, is not a passage.
  const starts = labels.filter((step, at) => reached[step] || !steps.slice(step + 1, labels[at + 1]).every(isBlank));
  if (starts[0] !== 0) starts.unshift(0);
  return starts.map((firstStep, index) => {
    const step = steps[firstStep], { file, line } = step?.span ?? { file: "", line: 1 };
    const label = step?.kind === "label" && !step.implied ? step.name : "";
    const endStep = starts[index + 1] ?? steps.length;
    return { label, file, line, firstStep, endStep, text: "", ending: false, unreachable: false, subroutine: false };
  });
}

/** What a step adds to the page, as near as plain text can show it. */
function printedBy(step: Step): string {
  if (step.kind === "text") return step.text;
  // What follows an ELSE or a GOTO is not read straight after what came before.
  if (step.kind === "jump") return step.call ? "" : "\n";
  if (step.kind !== "command") return "";
  if (step.name === "PRINT") return step.args[0]!.kind === "number" ? String(step.args[0]!.value) : "#";
  return ["NEWLINE", "CLEAR", "AT", "WAITKEY"].includes(step.name) ? "\n" : "";
}

/** The first line printed after an option. */
function optionText(steps: Step[], option: number): string {
  let text = "";
  for (const step of steps.slice(option + 1, option + OPTION_TEXT_STEPS)) {
    const leaves = ["option", "choose", "return", "end"].includes(step.kind) || step.kind === "jump" && !step.call;
    if (leaves || text.trimStart().includes("\n")) break;
    text += printedBy(step);
  }
  return text.trimStart().split("\n", 1)[0]!.replace(/\s+/g, " ").trim();
}
