/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// Pan and zoom. It runs in the browser, where only the function's own text goes: it may name nothing outside itself.
import type { Point } from "./space_out.ts";

export interface Camera {
  zoom(factor: number): void;
  /** Shows the whole map. */
  fit(): void;
  /** Shows the whole map if it can then be read, and else the surroundings of a point. */
  open(point: Point): void;
  /** Brings a point to the middle, unless it is in plain view. */
  reveal(point: Point): void;
}

export function moveCamera(svg: SVGSVGElement, view: SVGGElement): Camera {
  const READABLE = 0.55, LARGEST = 3, MARGIN = 24, DRAG = 5;
  let x = 0, y = 0, scale = 1, dragged = 0;
  const pointers = new Map<number, Point>();
  const frame = () => svg.getBoundingClientRect();

  function apply(): void {
    view.setAttribute("transform", `translate(${x} ${y}) scale(${scale})`);
    svg.classList.toggle("far", scale < 0.4);
  }
  function fittingScale(): number {
    const { width, height } = view.getBBox();
    return Math.max(0.005, Math.min(1.2, (frame().width - MARGIN) / width, (frame().height - MARGIN) / height));
  }
  function centre(point: Point, newScale: number, down = 0.5): void {
    scale = newScale;
    [x, y] = [frame().width / 2 - point.x * scale, frame().height * down - point.y * scale];
    apply();
  }
  function zoomAt(factor: number, screen: Point): void {
    const newScale = Math.min(LARGEST, Math.max(Math.min(0.2, fittingScale() / 2), scale * factor));
    const [left, top] = [screen.x - frame().left, screen.y - frame().top];
    [x, y, scale] = [left - (left - x) * newScale / scale, top - (top - y) * newScale / scale, newScale];
    apply();
  }
  function fit(): void {
    const box = view.getBBox();
    centre({ x: box.x + box.width / 2, y: box.y + box.height / 2 }, fittingScale());
  }

  svg.addEventListener("wheel", (event) => {
    event.preventDefault();
    zoomAt(2 ** (-event.deltaY * (event.deltaMode ? 0.06 : 0.002)), event);
  }, { passive: false });
  svg.addEventListener("pointerdown", (event) => {
    if (pointers.size === 0) dragged = 0;
    pointers.set(event.pointerId, event);
  });
  svg.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
    pointers.set(event.pointerId, event);
    // Capturing at once would take the click away from the passage under the pointer.
    if ((dragged += distance(event, last)) > DRAG) svg.setPointerCapture(event.pointerId);
    if (other) return zoomAt(distance(event, other) / distance(last, other) || 1, other);
    x += event.x - last.x;
    y += event.y - last.y;
    apply();
  });
  for (const name of ["pointerup", "pointercancel"] as const) {
    addEventListener(name, (event) => pointers.delete(event.pointerId));
  }
  svg.addEventListener("click", (event) => dragged > DRAG && event.stopImmediatePropagation(), true);

  return {
    fit,
    zoom: (factor) => zoomAt(factor, { x: frame().left + frame().width / 2, y: frame().top + frame().height / 2 }),
    open(point) {
      if (fittingScale() >= READABLE) return fit();
      centre(point, 0.8, Math.min(0.5, ((point.y - view.getBBox().y) * 0.8 + MARGIN) / (frame().height || 1)));
    },
    reveal(point) {
      const [across, down] = [(x + point.x * scale) / frame().width, (y + point.y * scale) / frame().height];
      const isInView = Math.abs(across - 0.5) < 0.42 && Math.abs(down - 0.5) < 0.46;
      if (!isInView || scale < READABLE) centre(point, scale < READABLE ? 0.8 : scale);
    },
  };
}
