import type { Step, Story } from "../language/mod.ts";
import type { CodePlace, Game } from "./game.ts";

const BYTES_SHOWN = 12;

/** As an error screen shows it. */
function placeText(place: CodePlace): string {
  return `${place >> 16}:${place & 0xffff}`;
}

function nameOf(step: Step): string {
  if (step.kind === "jump") return step.call ? "GOSUB" : "GOTO";
  return step.kind === "command" ? step.name : step.kind.toUpperCase();
}

/** The `.map` file that explains the places on a debugging game's error screens. */
export function debugMapText({ map }: Game, story: Story): string {
  return map.steps.map(({ place, step: index }) => {
    const step = story.steps[index]!, { file, line, column } = step.span;
    return `${placeText(place)}\t${file}:${line}\t${nameOf(step)}\t${column}\n`;
  }).join("");
}

export function listBytecode({ map, code }: Game, story: Story): string {
  return map.steps.map(({ place, size, step: index }) => {
    const piece = code.find((piece) => piece.place <= place && place < piece.place + piece.bytes.length)!;
    const bytes = piece.bytes.subarray(place - piece.place).subarray(0, Math.min(size, BYTES_SHOWN));
    const hex = [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join(" ") +
      (size > BYTES_SHOWN ? " …" : "");
    const step = story.steps[index]!, { file, line } = step.span;
    return `${placeText(place).padEnd(10)}${hex.padEnd(3 * BYTES_SHOWN + 3)}${nameOf(step).padEnd(13)}${file}:${line}`;
  }).join("\n");
}
