import { assertEquals } from "@std/assert";
import { printed } from "../../harness.ts";
import { byShape } from "./game_rig.ts";

const SENTENCES = {
  Russian: "Съешь же ещё этих мягких французских булок, да выпей чаю. ЭХ, ЖУК, ЩИ и Юг!",
  French: "Où est passé le cœur de Noël ? À côté du château, près de l'île ; ça brûle, maïs « sûr ».",
  German: "Zwölf Boxkämpfer jagen Viktor quer über den großen Deich. Äpfel, Öl, Übel.",
  Portuguese: "À noite, a avó põe o pão e o pêssego à mesa; o avô não vê a lâmpada, só o açúcar.",
  Polish: "Zażółć gęślą jaźń. Pchnąć w tę łódź jeża: ŁĄKA, ŻĘŚĆ, ŹDŹBŁO, KOŃ.",
};

for (const [language, sentence] of Object.entries(SENTENCES)) {
  Deno.test(`${language} reads as it was written, in both widths`, async () => {
    for (const start of ["", "[[CHARSET 1]]"]) {
      assertEquals(byShape(await printed(start + sentence)).replaceAll("\n", " "), byShape(sentence));
    }
  });
}
