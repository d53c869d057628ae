import { assertEquals } from "@std/assert";
import { printed } from "./harness.ts";

const SENTENCES = [
  "Золото на лестнице, а сор у Homer's.",
  "Съешь же ещё этих мягких французских булок",
  "Où est le cœur naïf de Noël à Nîmes?",
  "Größe: Äpfel für zwölf Öfen",
  "Não há coração nem lições",
  "Zażółć gęślą jaźń, Łukaszu",
];

for (const sentence of SENTENCES) {
  Deno.test(`a story just builds, and reads back: ${sentence}`, async () => {
    assertEquals(await printed(sentence), sentence);
  });
}
