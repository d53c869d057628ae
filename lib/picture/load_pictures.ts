import { type Cache, contentKey } from "../cache/mod.ts";
import type { Progress } from "../compile/compilation.ts";
import { type Diagnostic, error, fail, InputError, warning } from "../diagnostics/mod.ts";
import type { SourceFile, Sources } from "../sources/mod.ts";
import { isMirrored, readCsc, writeCsc } from "./csc.ts";
import { type PictureSettings, readImagesJson } from "./images_json.ts";
import { loadPacked, type Packed, storePacked } from "./picture_cache.ts";
import { formatOf, FORMATS, readPicture } from "./read_picture.ts";

/** Part of every cache key. Raise it when a file would be packed, fitted or warned about differently. */
const PACKER_VERSION = 1;

export interface LoadedPicture {
  number: number;
  path: string;
  csc: Uint8Array;
  mirrored: boolean;
}

interface Job extends PictureSettings {
  number: number;
  file: SourceFile;
  key: string;
  /** Kept from build to build while the key stays the same. */
  memory: { packed?: Packed };
}

/** For each picture in order, the names of its files of the best format. Several differ only in letter case. */
function namesByNumber(names: string[]): [number, string[]][] {
  const numbered = Map.groupBy(names.filter((name) => /^\d{3}\.(scr|png|csc)$/i.test(name)), (name) => parseInt(name));
  return [...numbered].filter(([number]) => number <= 255).sort(([a], [b]) => a - b).map(([number, files]) => {
    const best = FORMATS.find((format) => files.some((name) => formatOf(name) === format));
    // Lower case first, as that is the spelling which the original finds.
    return [number, files.filter((name) => formatOf(name) === best).sort().reverse()];
  });
}

async function pack({ file, lines, forceMirror, key }: Job, cache: Cache): Promise<Packed> {
  if (formatOf(file.path) === "csc") return { csc: readCsc(file).csc, diagnostics: [] };
  const { picture, diagnostics } = await readPicture(file, lines, "ignored");
  const packed = { csc: writeCsc(picture, forceMirror), diagnostics };
  storePacked(cache, key, packed);
  return packed;
}

/** Every picture in a folder, packed, in order of number. A faulty one gives an error and is left out. */
export async function loadPictures(
  sources: Sources,
  folder: string,
  imageLines: number,
  cache: Cache,
  progress?: Progress,
): Promise<{ pictures: LoadedPicture[]; diagnostics: Diagnostic[] }> {
  const names = sources.list(folder);
  if (names === undefined) {
    return { pictures: [], diagnostics: [error("this pictures folder does not exist", { file: folder })] };
  }
  const diagnostics: Diagnostic[] = [];
  async function reporting<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (cause) {
      if (!(cause instanceof InputError)) throw cause;
      diagnostics.push(...cause.diagnostics);
    }
  }
  const pathOf = (name: string) => folder === "" ? name : `${folder}/${name}`;
  const settings = await reporting(() => {
    const file = sources.read(pathOf("images.json"));
    return file && readImagesJson(file);
  });

  const jobs: Job[] = [];
  for (const [number, spellings] of namesByNumber(names)) {
    await reporting(() => {
      const path = pathOf(spellings[0]!);
      const file = sources.read(path) ?? fail("this picture cannot be read", { file: path });
      if (spellings.length > 1) {
        const message = `${spellings.join(" and ")} differ only in letter case; this one is used`;
        diagnostics.push(warning("picture-twice", message, { file: file.path }, "keep only one of them"));
      }
      const { lines, forceMirror } = settings?.get(number) ?? { lines: imageLines, forceMirror: false };
      const key = `picture-${contentKey(PACKER_VERSION, formatOf(path)!, file.bytes, lines, forceMirror)}`;
      const memory = cache.remember<Job["memory"]>(`picture ${number}`, key, () => ({}));
      if (formatOf(path) !== "csc") memory.packed ??= loadPacked(cache, key);
      jobs.push({ number, file, lines, forceMirror, key, memory });
    });
  }

  const toPack = jobs.filter(({ file, memory }) => memory.packed === undefined && formatOf(file.path) !== "csc").length;
  if (toPack > 0) progress?.(`packing ${toPack} ${toPack === 1 ? "picture" : "pictures"}`);
  const pictures: LoadedPicture[] = [];
  for (const job of jobs) {
    await reporting(async () => {
      const packed = job.memory.packed ??= await pack(job, cache), { path } = job.file;
      diagnostics.push(...packed.diagnostics.map((diagnostic) => ({ ...diagnostic, file: path })));
      pictures.push({ number: job.number, path, csc: packed.csc, mirrored: isMirrored(packed.csc) });
    });
  }
  return { pictures, diagnostics };
}
