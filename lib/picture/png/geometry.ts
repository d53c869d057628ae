import { MAX_LINES, WIDTH } from "../picture.ts";
import { drawRaster, type Raster, rgbAt, rgbOf } from "./raster.ts";

/** Whether every block of `scale` × `scale` pixels has one colour. */
function isEnlargement(raster: Raster, scale: number): boolean {
  return raster.pixels.every((rgb, place) => {
    const x = place % raster.width, y = Math.floor(place / raster.width);
    return rgb === rgbAt(raster, x - x % scale, y - y % scale);
  });
}

/** The screen in the middle of an emulator's screenshot, if a plain border surrounds it. */
function withoutBorder(raster: Raster): Raster | undefined {
  const scale = Math.min(Math.floor(raster.width / WIDTH), Math.floor(raster.height / MAX_LINES));
  const width = scale * WIDTH, height = scale * MAX_LINES;
  const left = (raster.width - width) / 2, top = (raster.height - height) / 2;
  if (scale === 0 || ![left, top].every((margin) => margin > 0 && margin % scale === 0)) return undefined;
  const isFramed = raster.pixels.every((rgb, place) => {
    const x = place % raster.width - left, y = Math.floor(place / raster.width) - top;
    return rgb === raster.pixels[0] || x >= 0 && x < width && y >= 0 && y < height;
  });
  return isFramed ? drawRaster(width, height, (x, y) => rgbAt(raster, left + x, top + y)) : undefined;
}

/** Each new pixel is the mean of those that it covers. */
function shrunk(raster: Raster, width: number, height: number): Raster {
  const across = raster.width / width, down = raster.height / height;
  return drawRaster(width, height, (x, y) => {
    let red = 0, green = 0, blue = 0, count = 0;
    for (let fromY = Math.round(y * down); fromY < Math.round((y + 1) * down); fromY++) {
      for (let fromX = Math.round(x * across); fromX < Math.round((x + 1) * across); fromX++, count++) {
        const rgb = rgbAt(raster, fromX, fromY);
        red += rgb >> 16;
        green += rgb >> 8 & 0xff;
        blue += rgb & 0xff;
      }
    }
    return rgbOf(red / count, green / count, blue / count);
  });
}

/** As near the middle as it can be while its cells stay on the screen's cells. */
function centred(raster: Raster): Raster {
  const left = (WIDTH - raster.width >> 4) * 8;
  return drawRaster(
    WIDTH,
    raster.height,
    (x, y) => x >= left && x < left + raster.width ? rgbAt(raster, x - left, y) : 0,
  );
}

/** The image at 256 pixels across and at most 192 down, with what was done to it unless that lost nothing. */
export function toScreenSize(original: Raster): { raster: Raster; change?: string } {
  // A short enlargement with plain edges is no screenshot.
  const raster = original.width % WIDTH === 0 ? original : withoutBorder(original) ?? original;
  const scale = Math.max(1, raster.width / WIDTH, raster.height / MAX_LINES);
  const width = Math.max(1, Math.round(raster.width / scale)), height = Math.max(1, Math.round(raster.height / scale));
  const fitted = scale === 1 ? raster : shrunk(raster, width, height);
  const isWhole = Number.isInteger(scale) && raster.width === WIDTH * scale && raster.height === height * scale;
  if (isWhole && isEnlargement(raster, scale)) return { raster: fitted };
  const changes = [...scale > 1 ? [`shrunk to ${width}×${height}`] : [], ...width < WIDTH ? ["centred on black"] : []];
  return { raster: centred(fitted), change: changes.join(" and ") };
}
