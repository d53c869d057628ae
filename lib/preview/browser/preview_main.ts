// The script of the preview page.
import { KeysError } from "../../play/mod.ts";
import type { News, PreviewBuild } from "../news.ts";
import { unpackGame } from "../packed_game.ts";
import { Session } from "../replay/session.ts";
import { browserSaves } from "./browser_saves.ts";
import { showDiagnostics } from "./diagnostics_panel.ts";
import { byId, download, setText } from "./dom.ts";
import { keepPlace, keptPlace } from "./kept_place.ts";
import { MapPanel } from "./map_panel.ts";
import { Player } from "./player.ts";
import { SidePanel } from "./side_panel.ts";

const RETRY_MS = 500;

/** Builds are taken in one at a time. */
let queue = Promise.resolve();
let current: { build: PreviewBuild; session: Session } | undefined;

const follow = byId<HTMLInputElement>("follow"), keys = byId<HTMLInputElement>("key-list");
const player = new Player(() => move((session) => session.startAt()));
const map = new MapPanel((label) => move((session) => session.startAt(label)));
const side = new SidePanel(
  (leg) => move((session) => session.stepBack(leg)),
  (name, value) => current?.session.setVariable(name, value),
);

/** Takes the session somewhere else, and shows that. */
function move(action: (session: Session) => void): void {
  if (!current) return;
  const { session } = current, before = session.play;
  action(session);
  if (session.play !== before) player.show(session.play);
}

function playKeyList(): void {
  try {
    move((session) => session.playKeys(keys.value));
    keys.blur();
  } catch (problem) {
    if (!(problem instanceof KeysError)) throw problem;
    keys.setCustomValidity(problem.message);
    keys.reportValidity();
  }
}

/** `?keys=` is played once, so that a reload keeps the writer's place. */
function playKeysInAddress(): void {
  const list = new URLSearchParams(location.search.replaceAll("+", "%2B")).get("keys");
  if (list === null) return;
  history.replaceState(null, "", "/");
  keys.value = list;
  playKeyList();
}

async function adopt(build: PreviewBuild): Promise<void> {
  const { name, project, target, outline, editedStep } = build;
  const world = { game: await unpackGame(build.game), outline, saves: browserSaves(name, `${project} ${target}`) };
  if (current?.build.project === project) {
    current.session.rebuilt(world, follow.checked ? editedStep : undefined);
    current.build = build;
  } else {
    const kept = keptPlace(project);
    follow.checked = kept?.follows ?? false;
    current = { build, session: new Session(world, kept?.journey) };
  }
  side.showBuild(build);
  player.show(current.session.play);
  map.showBuild(build.id);
  playKeysInAddress();
}

function showStatus(state: "good" | "bad" | "away", text: string): void {
  byId("status").className = state;
  setText(byId("status"), text);
}

async function receive({ build, diagnostics }: News): Promise<void> {
  if (build && build.id !== current?.build.id) await adopt(build);
  showDiagnostics(diagnostics);
  if (diagnostics.some(({ severity }) => severity === "error")) showStatus("bad", "The build failed");
  else showStatus("good", `Built in ${build?.ms} ms`);
}

function listen(): void {
  const builds = new WebSocket(`ws://${location.host}/builds`);
  builds.onmessage = ({ data }) => {
    queue = queue.then(() => receive(JSON.parse(data))).catch((problem) => {
      showStatus("bad", "The preview failed: reload the page");
      reportError(problem);
    });
  };
  builds.onclose = () => {
    showStatus("away", "Waiting for cyd watch…");
    awaitWatch();
  };
}

/** Asks by a plain request, since browsers hold back a WebSocket for longer after each failure. */
function awaitWatch(): void {
  setTimeout(() => fetch("/").then(listen, awaitWatch), RETRY_MS);
}

player.onDraw = () => {
  const { session } = current!, { kind } = session.play.situation;
  side.showGame(session);
  if (kind !== "running") map.showPlace(session.whereabouts?.passage ?? "");
};
byId("back").onclick = () => move((session) => session.stepBack());
byId("restart").onclick = () => move((session) => session.startAt());
const labels = byId<HTMLSelectElement>("labels");
labels.onchange = () => {
  move((session) => session.startAt(labels.value));
  labels.value = "";
  labels.blur();
};
keys.oninput = () => keys.setCustomValidity("");
byId("replay").onsubmit = (event) => {
  event.preventDefault();
  playKeyList();
};
byId("screenshot").onclick = async () =>
  current && download(`${current.build.name}.png`, await player.display.screenshot());
addEventListener("pagehide", () => {
  if (current) keepPlace(current.build.project, { journey: current.session.journey, follows: follow.checked });
});
listen();
