import { type SemanticTokens, SemanticTokensBuilder, type SemanticTokensLegend } from "vscode-languageserver";
import type { TokenKind } from "../language/tokens.ts";
import type { ScriptView } from "./script_view.ts";

/** Only the protocol's standard types, which every theme colours. The story's text stays plain, as prose should. */
const STYLES: Partial<Record<TokenKind, [type: string, modifier?: string]>> = {
  keyword: ["keyword"],
  function: ["function", "defaultLibrary"],
  label: ["function"],
  routine: ["method"],
  variable: ["variable"],
  constant: ["enumMember", "readonly"],
  array: ["property"],
  number: ["number"],
  string: ["string"],
  comment: ["comment"],
  operator: ["operator"],
  delimiter: ["macro"],
};

export const LEGEND: SemanticTokensLegend = {
  tokenTypes: [...new Set(Object.values(STYLES).map(([type]) => type))],
  tokenModifiers: ["declaration", "readonly", "defaultLibrary"],
};

export function highlight({ tokens, project }: ScriptView): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  const bit = (modifier?: string) => modifier ? 1 << LEGEND.tokenModifiers.indexOf(modifier) : 0;
  for (const { kind, span, defines } of tokens) {
    const [type, modifier] = STYLES[kind] ?? [];
    if (!type) continue;
    const { start, end } = project.rangeOf(span), modifiers = bit(modifier) | (defines ? bit("declaration") : 0);
    builder.push(
      start.line,
      start.character,
      end.character - start.character,
      LEGEND.tokenTypes.indexOf(type),
      modifiers,
    );
  }
  return { data: builder.build().data };
}
