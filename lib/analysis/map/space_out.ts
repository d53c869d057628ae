// This build of Graphviz cannot take the overlaps out of a layout by forces, so each box gets a cell of a grid.
export interface Point {
  x: number;
  y: number;
}

/** Moves boxes apart, keeping neighbours together, by halving the crowd across its longer side again and again. */
export function spaceOut(boxes: (Point & { width: number })[]): void {
  const cellWidth = boxes.reduce((widest, { width }) => Math.max(widest, width), 0) + 150, cellHeight = 110;
  const columns = Math.ceil(Math.sqrt(1.5 * boxes.length * cellHeight / cellWidth));

  function fill(crowd: Point[], left: number, top: number, across: number, down: number): void {
    if (crowd.length === 0) return;
    // Odd rows are set in by half a cell, so that fewer edges run along a column of boxes.
    if (across * down === 1) {
      return void Object.assign(crowd[0]!, { x: (left + top % 2 / 2) * cellWidth, y: top * cellHeight });
    }
    const isWide = down === 1 || across > 1 && across * cellWidth > down * cellHeight;
    const whole = isWide ? across : down, half = whole >> 1, share = Math.round(crowd.length * half / whole);
    crowd.sort((a, b) => isWide ? a.x - b.x : a.y - b.y);
    const [first, second] = [crowd.slice(0, share), crowd.slice(share)];
    if (isWide) fill(first, left, top, half, down), fill(second, left + half, top, across - half, down);
    else fill(first, left, top, across, half), fill(second, left, top + half, across, down - half);
  }
  fill([...boxes], 0, 0, columns, Math.ceil(boxes.length / columns));
}
