import { closest, type Diagnostic, fail, warning, WARNING_CODES, type WarningCode } from "../diagnostics/mod.ts";
import type { Flags } from "../flags/mod.ts";
import { decodeText, type SourceFile } from "../sources/mod.ts";
import { OPTIONS, type Options } from "./options.ts";
import { isYes, state, type StatedOptions } from "./stated_options.ts";

export const PROJECT_FILE = "cyd_project.ini";

/** Flags that have no key. */
const FLAGS_ONLY = ["silenced", "exportCharset", "exportTokens"];

function optionFor(name: string): keyof Options | undefined {
  const key = name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
  return Object.hasOwn(OPTIONS, key) && !FLAGS_ONLY.includes(key) ? key as keyof Options : undefined;
}

const WARNING_KEYS = new Map(WARNING_CODES.map((code) => [`warn_${code.replaceAll("-", "_")}`, code]));

/** The key that an unknown one is a slip for, if any. */
function keyMeant(name: string): string | undefined {
  const keys = Object.keys(OPTIONS).map((key) => key.replace(/[A-Z]|\d+/g, (start) => `_${start.toLowerCase()}`));
  return closest(name, [...keys.filter(optionFor), ...WARNING_KEYS.keys()]);
}

/** Reads `cyd_project.ini`. Sections mean nothing. An unknown key is ignored, with a warning if it looks like a slip. */
export function readIni(file: SourceFile, warnings: Diagnostic[]): StatedOptions {
  const stated: StatedOptions = { options: {}, places: {} };
  const wanted = new Map<WarningCode, boolean>();
  decodeText(file).split("\n").forEach((text, index) => {
    const line = text.trim();
    if (/^($|[;#]|\[.*\]\s*([;#]|$))/.test(line)) return;
    const start = { file: file.path, line: index + 1, column: text.indexOf(line) + 1, length: line.length };
    const separator = line.search(/[=:]/);
    if (separator < 1) fail("expected 'key = value', a [section] or a comment", start, "a comment starts with ; or #");

    const name = line.slice(0, separator).trim().toLowerCase();
    const written = line.slice(separator + 1).trim();
    const value = written.replace(/^["“](.*)["”]$/, "$1");
    const place = { ...start, column: start.column + line.length - written.length, length: written.length };
    const key = optionFor(name), code = WARNING_KEYS.get(name.replaceAll("-", "_"));
    if (!key && !code) {
      const meant = keyMeant(name), hint = meant && `did you mean '${meant}'?`;
      const message = `there is no setting '${name}', so this line is ignored`;
      if (meant || name.startsWith("warn_")) {
        warnings.push(warning("settings", message, { ...start, length: name.length }, hint));
      }
      return;
    }
    const isSwitch = !key || !(OPTIONS as Flags)[key]!.value;
    if (isSwitch && !isYes(value) && !/^(no|false|off|0|)$/i.test(value)) {
      const hint = "write yes or no; a comment needs a line of its own";
      warnings.push(warning("settings", `'${value}' is taken as no`, place, hint));
    } else if (key && /\s[#;]\s/.test(value) && !(OPTIONS as Flags)[key]!.repeats && key !== "customEmulatorCmd") {
      warnings.push(warning("settings", `all of '${value}' is the value`, place, "a comment needs a line of its own"));
    }
    if (key) state(stated, key, name, value, place);
    else if (code && value !== "") wanted.set(code, isYes(value));
  });
  stated.options.silenced = [...wanted].filter(([, isOn]) => !isOn).map(([code]) => code);
  return stated;
}
