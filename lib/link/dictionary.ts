import { type Cache, contentKey } from "../cache/mod.ts";
import type { Progress } from "../compile/compilation.ts";
import { deserializeCodec, type TextCodec, trainCodec, type TrainingOptions } from "../text/mod.ts";

/** A codec that does not pack the same text twice, in this build or the next. */
export class Dictionary {
  #byArray = new Map<Uint8Array, Uint8Array>();
  #byContent = new Map<string, Uint8Array>();
  #earlier = new Map<string, Uint8Array>();
  static readonly #decoder = new TextDecoder("latin1");

  constructor(readonly codec: TextCodec) {}

  /** Forgets whatever the last build did not use. */
  startBuild(): void {
    this.#earlier = this.#byContent;
    this.#byContent = new Map();
    this.#byArray = new Map();
  }

  readonly pack = (codes: Uint8Array): Uint8Array => {
    let packed = this.#byArray.get(codes);
    if (packed) return packed;
    const content = Dictionary.#decoder.decode(codes);
    packed = this.#byContent.get(content) ?? this.#earlier.get(content) ?? this.codec.encode(codes);
    this.#byContent.set(content, packed);
    this.#byArray.set(codes, packed);
    return packed;
  };
}

/** The dictionary for just this text. The stored one is the same as a new one would be, so builds are reproducible. */
export function trainDictionary(
  fragments: Uint8Array[],
  options: TrainingOptions,
  cache: Cache,
  progress?: Progress,
): Dictionary {
  const text = new Uint8Array(fragments.reduce((size, fragment) => size + fragment.length + 1, 0));
  fragments.reduce((offset, fragment) => (text.set(fragment, offset), offset + fragment.length + 1), 0);
  const key = `${contentKey(text, options.effort, options.maxTableBytes)}.tokens`;
  const stored = cache.load(key);
  let codec = stored && deserializeCodec(stored);
  if (!codec) {
    progress?.(options.effort === "normal" ? "packing the text" : "packing the text harder, to make it fit");
    codec = trainCodec(fragments, options);
    cache.store(key, codec.serialize());
  }
  return new Dictionary(codec);
}
