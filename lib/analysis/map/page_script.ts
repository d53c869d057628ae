/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// Search, selection and the side panel. It runs in the browser, where only the function's own text goes: it may name
// nothing outside itself. The story's words enter the page only as text nodes.
import type { moveCamera } from "./page_camera.ts";
import type { Edge, Passage } from "./story_map.ts";

export interface PageData {
  embedded: boolean;
  passages: (Passage & { name: string; x: number; y: number })[];
  edges: Edge[];
}

export function runPage({ embedded, passages, edges }: PageData, makeCamera: typeof moveCamera): void {
  const MOST_LISTED = 200;
  const one = <Kind extends Element = HTMLElement>(selector: string) => document.querySelector<Kind>(selector)!;
  const all = (selector: string) => [...document.querySelectorAll<SVGElement | HTMLElement>(selector)];
  const svg = one<SVGSVGElement>("#map"), panel = one("#panel"), search = one<HTMLInputElement>("#search");
  const boxes = all(".passage"), lines = all(".edge"), captions = all(".caption");
  const camera = makeCamera(svg, one("#view"));
  const folded = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").replace(/\s+/g, " ").toLowerCase();
  const haystacks = passages.map(({ name, text }) => folded(`${name} ${text}`));
  let found: number[] = [], selected = -1, place = -1;

  function element(tag: string, className: string, ...content: (string | Node)[]): HTMLElement {
    const made = Object.assign(document.createElement(tag), { className });
    made.append(...content);
    return made;
  }
  function button(className: string, action: () => void, ...content: (string | Node)[]): HTMLElement {
    return Object.assign(element("button", className, ...content), { onclick: action });
  }
  function list(heading: string, rows: [passage: number, note: string][]): HTMLElement[] {
    const shown = rows.slice(0, MOST_LISTED).map(([index, note]) => {
      return button("row", () => select(index), element("b", "", passages[index]!.name), element("span", "", note));
    });
    const more = rows.length > MOST_LISTED ? [element("p", "note", `and ${rows.length - MOST_LISTED} more`)] : [];
    return rows.length === 0 ? [] : [element("h3", "", heading), ...shown, ...more];
  }
  function show(...content: HTMLElement[]): void {
    panel.replaceChildren(Object.assign(button("close", clear, "×"), { ariaLabel: "Close" }), ...content);
    panel.hidden = content.length === 0;
    panel.scrollTop = 0;
  }
  function light(index: number): void {
    edges.forEach(({ from, to }, edge) => {
      for (const part of [lines[edge]!, captions[edge]!]) part.classList.toggle("lit", from === index || to === index);
    });
  }
  function markSelected(index: number): void {
    boxes[selected]?.classList.remove("selected");
    boxes[selected = index]?.classList.add("selected");
    light(index);
  }
  function markFound(matches: number[] | undefined): void {
    const matching = new Set(found = matches ?? []);
    svg.classList.toggle("searching", matches !== undefined);
    boxes.forEach((box, index) => box.classList.toggle("found", matching.has(index)));
  }
  function clear(): void {
    search.value = "";
    markFound(undefined);
    markSelected(-1);
    show();
  }

  function start(index: number): void {
    parent.postMessage({ type: "start", label: passages[index]!.label }, "*");
  }
  function select(index: number): void {
    const passage = passages[index]!;
    const marks = (["ending", "unreachable", "subroutine"] as const).filter((mark) => passage[mark]);
    const way = ({ kind, call, text }: Edge) =>
      text ? `${text}${call ? " (GOSUB)" : ""}` : kind === "next" ? "runs on" : call ? "GOSUB" : "GOTO";
    markSelected(index);
    show(
      element("h2", "", passage.name),
      element("p", "note", [`${passage.file}:${passage.line}`, ...marks].join(" · ")),
      ...embedded ? [button("play", () => start(index), "Play from here")] : [],
      passage.text ? element("p", "text", passage.text) : element("p", "note", "It prints no text."),
      ...list("Leads to", edges.filter(({ from }) => from === index).map((edge) => [edge.to, way(edge)])),
      ...list("Reached from", edges.filter(({ to }) => to === index).map((edge) => [edge.from, way(edge)])),
    );
    camera.reveal(passage);
  }
  function find(test: (index: number) => boolean): void {
    markSelected(-1);
    markFound([...passages.keys()].filter(test));
    const rows = found.map((index): [number, string] => [index, passages[index]!.text.slice(0, 120)]);
    show(...found.length > 0 ? list(`${found.length} found`, rows) : [element("h3", "", "None found")]);
  }

  boxes.forEach((box, index) => {
    // Beside a running game there is no room to spare for the panel, so the text is a tooltip.
    const choose = () => embedded ? start(index) : select(index);
    if (embedded) {
      const tooltip = document.createElementNS(svg.namespaceURI, "title");
      box.append(Object.assign(tooltip, { textContent: passages[index]!.text.slice(0, 600) }));
    }
    box.onclick = choose;
    box.onkeydown = ({ key }) => key === "Enter" && choose() || undefined;
    box.onpointerenter = () => light(index);
    box.onpointerleave = () => light(selected);
  });
  svg.onclick = ({ target }) => target === svg && clear();
  search.oninput = () => {
    const wanted = folded(search.value);
    if (wanted === "") clear();
    else find((index) => haystacks[index]!.includes(wanted));
  };
  search.onkeydown = ({ key }) => {
    if (key !== "Enter" || found.length === 0) return;
    const named = selected < 0 ? found.find((index) => passages[index]!.name === search.value) : undefined;
    select(named ?? found[(found.indexOf(selected) + 1) % found.length]!);
  };
  for (const key of all(".key")) {
    key.onclick = () => find((index) => passages[index]![key.dataset.mark as keyof Passage] === true);
  }
  one("#calls").onchange = () => svg.classList.toggle("all-calls");
  one("#in").onclick = () => camera.zoom(1.5);
  one("#out").onclick = () => camera.zoom(1 / 1.5);
  one("#fit").onclick = camera.fit;
  addEventListener("keydown", ({ key }) => key === "Escape" && clear());
  addEventListener("message", ({ source, data }) => {
    if (!embedded || source !== parent || data?.type !== "place") return;
    const index = passages.findIndex(({ label }) => label === data.label);
    if (index === place) return;
    boxes[place]?.classList.remove("place");
    boxes[place = index]?.classList.add("place");
    if (place >= 0) camera.reveal(passages[place]!);
  });

  // In a hidden frame the map has no size yet.
  const opener = new ResizeObserver(() => {
    if (svg.clientWidth === 0) return;
    opener.disconnect();
    camera.open(passages[place] ?? passages[0]!);
  });
  opener.observe(one("main"));
}
