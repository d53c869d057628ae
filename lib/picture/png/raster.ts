/** An opaque image. Each pixel is 0xRRGGBB. */
export interface Raster {
  width: number;
  height: number;
  pixels: Int32Array;
}

export type Channels = [red: number, green: number, blue: number];

export function channelsOf(rgb: number): Channels {
  return [rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff];
}

export function rgbOf(red: number, green: number, blue: number): number {
  return Math.round(red) << 16 | Math.round(green) << 8 | Math.round(blue);
}

export function drawRaster(width: number, height: number, rgbAt: (x: number, y: number) => number): Raster {
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) pixels[y * width + x] = rgbAt(x, y);
  }
  return { width, height, pixels };
}

export function rgbAt({ width, pixels }: Raster, x: number, y: number): number {
  return pixels[y * width + x]!;
}
