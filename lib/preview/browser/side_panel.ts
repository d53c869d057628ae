// What stands beside the screen: the place in the source, the choices made, the variables and the memory.
import { describeFault } from "../../play/mod.ts";
import type { PreviewBuild } from "../news.ts";
import type { Decision } from "../replay/journey.ts";
import type { Session } from "../replay/session.ts";
import { byId, element, setText } from "./dom.ts";

const KEY_NAMES: Record<number, string> = { 8: "←", 9: "→", 10: "↓", 11: "↑", 12: "delete", 13: "enter", 32: "space" };

function describe(decision: Decision): string {
  if (decision.kind === "choice") return decision.label || "(option)";
  if (decision.kind === "timeout") return "";
  const { code } = decision;
  return `key ${KEY_NAMES[code] ?? (code > 32 && code < 127 ? String.fromCharCode(code) : code)}`;
}

function showMemory({ areas, reclaimable }: PreviewBuild["memory"]): void {
  const cell = (amount: number) => element("td", {}, amount.toLocaleString("en"));
  byId("memory").replaceChildren(...areas.map(({ name, used, free }) => {
    const bar = element("progress", { max: used + free, value: used, ariaHidden: "true" });
    return element("tr", {}, element("th", {}, name), element("td", {}, bar), cell(used), cell(free));
  }));
  const note = `Faster routines hold ${
    reclaimable.toLocaleString("en")
  } bytes, and give way when the story needs the room.`;
  setText(byId("reclaimable"), reclaimable > 0 ? note : "");
}

export class SidePanel {
  #fields: { index: number; input: HTMLInputElement }[] = [];
  #choices = "";

  constructor(readonly stepBack: (leg: number) => void, readonly setVariable: (name: string, value: number) => void) {}

  showBuild({ name, target, game, outline, memory }: PreviewBuild): void {
    document.title = `${name}: preview`;
    setText(byId("name"), name);
    setText(byId("target"), target);
    setText(byId("medium"), game.disk === undefined ? "Tape" : "Disk");
    const labels = outline.passages.filter((label) => Object.hasOwn(game.map.labels, label));
    byId("labels").replaceChildren(
      element("option", { value: "" }, "Start at…"),
      ...labels.map((label) => element("option", { value: label }, label)),
    );
    this.#fields = outline.variables.map(({ name, index }) => ({ index, input: this.#field(name) }));
    byId("variables").replaceChildren(...this.#fields.map(({ input }) => {
      return element("label", { title: input.name }, element("span", {}, input.name), input);
    }));
    showMemory(memory);
  }

  /** Cheap enough for every picture. */
  showGame({ play, whereabouts, trouble, recorder }: Session): void {
    const place = whereabouts ? `${whereabouts.file}:${whereabouts.line}` : "", fault = describeFault(play.situation);
    setText(byId("place"), place);
    setText(byId("passage"), whereabouts?.passage ? `#${whereabouts.passage}` : "");
    setText(byId("fault"), fault === undefined ? "" : `${place}${place && ": "}${fault}`);
    setText(byId("trouble"), trouble ?? "");

    const { variables } = play.probe;
    for (const { index, input } of this.#fields) {
      const value = String(variables[index]);
      if (input !== document.activeElement && input.value !== value) input.value = value;
      input.classList.toggle("zero", value === "0");
    }

    const made = recorder.legs.flatMap(({ decision }, leg) =>
      decision!.kind === "timeout" ? [] : { leg, text: describe(decision!) }
    );
    byId<HTMLButtonElement>("back").disabled = made.length === 0;
    if (this.#choices === (this.#choices = JSON.stringify(made))) return;
    const list = byId("choices");
    list.replaceChildren(...made.map(({ leg, text }) => {
      return element(
        "li",
        {},
        element("button", { title: "Go back to this choice", onclick: () => this.stepBack(leg) }, text),
      );
    }));
    list.scrollTop = list.scrollHeight;
  }

  #field(name: string): HTMLInputElement {
    const input = element("input", { name, type: "number", min: "0", max: "255", required: true });
    input.onchange = () => input.reportValidity() && this.setVariable(name, input.valueAsNumber);
    // The keyboard goes back to the game.
    input.onkeyup = ({ key }) => key === "Enter" && input.validity.valid ? input.blur() : undefined;
    return input;
  }
}
