/** Replaces each `<!--name-->`. It takes one pass, so nothing that is put in is searched. */
export function fillPage(template: string, parts: Record<string, string>): string {
  return template.replace(/<!--(\w+)-->/g, (whole, name) => parts[name] ?? whole);
}
