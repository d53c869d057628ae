import { type TextCodec, unseal } from "./codec.ts";
import { packedCodec } from "./packed_codec.ts";
import { plainCodec } from "./plain_codec.ts";
import { tablesFromBytes } from "./tables.ts";

/** The codec that `serialize` wrote, unless the bytes are damaged or from another version. */
export function deserializeCodec(bytes: Uint8Array): TextCodec | undefined {
  const content = unseal(bytes);
  return content && (content.length === 0 ? plainCodec() : packedCodec(tablesFromBytes(content)));
}
