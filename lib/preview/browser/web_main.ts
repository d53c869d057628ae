// The script of an exported game.
import { freshSeed, powerOn } from "../control/power_on.ts";
import { SavesError, type SaveSlots } from "../control/save_slots.ts";
import { type PackedGame, unpackGame } from "../packed_game.ts";
import { browserSaves } from "./browser_saves.ts";
import { byId, download } from "./dom.ts";
import { Player } from "./player.ts";

const NOTICE_MS = 6000;
let noticeTimer: ReturnType<typeof setTimeout> | undefined;

function notify(text: string): void {
  byId("notice").textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => byId("notice").textContent = "", NOTICE_MS);
}

function addSaveButtons(saves: SaveSlots): void {
  const file = byId<HTMLInputElement>("saves-file");
  saves.onSave = (isKept) => isKept || notify("This browser will not keep saved games. Export them from the menu.");
  byId("export").onclick = () => {
    if (saves.all.size === 0) return notify("There are no saved games yet.");
    download(`${saves.name}-saves.json`, new Blob([saves.text], { type: "application/json" }));
  };
  byId("import").onclick = () => file.click();
  file.onchange = async () => {
    try {
      const count = saves.import(await file.files![0]!.text());
      notify(`Imported ${count} saved game${count === 1 ? "" : "s"}.`);
    } catch (problem) {
      notify(problem instanceof SavesError ? problem.message : "That file could not be read.");
    }
    file.value = "";
  };
}

function addMenu(restart: () => void, hasSaves: boolean): void {
  const menu = byId<HTMLDialogElement>("menu");
  byId("open-menu").onclick = () => menu.showModal();
  menu.onclick = () => menu.close();
  menu.onclose = () => byId("open-menu").blur();
  byId("restart").onclick = restart;
  byId("export").hidden = byId("import").hidden = !hasSaves;
  byId("full-screen").hidden = !document.fullscreenEnabled;
  byId("full-screen").onclick = () => {
    return document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen();
  };
}

async function main(): Promise<void> {
  const { name, game: packed } = JSON.parse(byId("game").textContent!) as { name: string; game: PackedGame };
  const game = await unpackGame(packed);
  // All local files may share one storage. On a site the path is no guide: itch.io changes it with each upload.
  const saves = browserSaves(name, location.protocol === "file:" ? location.pathname : "");
  const restart = () => {
    const play = powerOn(game, freshSeed());
    saves.serve(play.probe);
    player.show(play);
  };
  const player = new Player(restart);
  addSaveButtons(saves);
  addMenu(restart, "save_block" in game.map.symbols);
  restart();
}

main().catch((problem) => byId("notice").textContent = `This browser cannot run the game: ${problem}`);
