// What is on the screen, as a screen reader and a pointer need it: the prose, and each option with the cells it covers.
import { readScreenText } from "../../machine/mod.ts";
import type { Playthrough } from "../../play/mod.ts";

/** In cells. `right` and `bottom` lie just outside. */
export interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export interface ShownOption {
  text: string;
  /** Absent if the menu draws no bullets. */
  area?: Area;
}

export interface PageText {
  paragraphs: string[];
  options: ShownOption[];
}

const ATTRIBUTES = 6144, COLUMNS = 32, ROWS = 24;
const WAIT_ICON = "▼";

export function covers(area: Area | undefined, column: number, row: number): boolean {
  return area !== undefined && column >= area.left && column < area.right && row >= area.top && row < area.bottom;
}

/** The text of the cells that pass a test. The others are made black on black. */
function textWhere({ machine, game }: Playthrough, test: (column: number, row: number) => boolean): string[] {
  const screen = machine.screen.slice();
  for (let cell = 0; cell < COLUMNS * ROWS; cell++) if (!test(cell % COLUMNS, cell >> 5)) screen[ATTRIBUTES + cell] = 0;
  return readScreenText(screen, game.font).map((row) => row.replaceAll(WAIT_ICON, "").replace(/\s+/g, " ").trim());
}

/** An option runs from its bullet to the next one on its row, and on down to a blank row or another bullet. */
function optionAreas(play: Playthrough, rows: string[]): (Area | undefined)[] {
  const { probe } = play, cells = probe.options.map(({ cell }) => cell), bullets = cells.flatMap((cell) => cell ?? []);
  return cells.map((cell) => {
    if (!cell) return undefined;
    const { column: left, row: top } = cell;
    const beside = bullets.filter(({ column, row }) => row === top && column > left).map(({ column }) => column);
    const inWindow = top >= probe.byte("window_top") && top <= probe.byte("window_bottom");
    const lastRow = inWindow ? probe.byte("window_bottom") : ROWS - 1;
    let bottom = top + 1;
    while (bottom <= lastRow && rows[bottom] && !bullets.some(({ row }) => row === bottom)) bottom++;
    return { left, right: Math.min(COLUMNS, ...beside), top, bottom };
  });
}

function paragraphsOf(rows: string[]): string[] {
  return rows.join("\n").trim().split(/\n{2,}/).map((paragraph) => paragraph.replaceAll("\n", " ")).filter(Boolean);
}

export function readPage(play: Playthrough): PageText {
  const rows = textWhere(play, () => true);
  if (play.situation.kind !== "menu") return { paragraphs: paragraphsOf(rows), options: [] };
  const areas = optionAreas(play, rows);
  const options = areas.map((area, index) => {
    const words = area && textWhere(play, (column, row) => {
      // A line that wraps starts at the window's edge, to the left of the bullet.
      const isAlone = !areas.some((other) => other !== area && other?.top === area.top);
      return row === area.top
        ? column > area.left && column < area.right
        : covers(area, isAlone ? area.left : column, row);
    });
    return { text: paragraphsOf(words ?? []).join(" ") || `Option ${index + 1}`, area };
  });
  const prose = textWhere(play, (column, row) => {
    return !areas.some((area) => area && covers(area, row > area.top ? area.left : column, row));
  });
  return { paragraphs: paragraphsOf(prose), options };
}
