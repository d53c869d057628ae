import { assert, assertEquals } from "@std/assert";
import { instance } from "@viz-js/viz";
import fc from "fast-check";
import { storyOf } from "../../language/test_support.ts";
import { layOut } from "./layout.ts";
import { mapDot, mapStory, passageAt, type StoryMap } from "./mod.ts";

function edgesOf({ passages, edges }: StoryMap): string[] {
  return edges.map(({ from, to, kind, call, text }) =>
    `${passages[from]!.label}>${passages[to]!.label} ${kind}${call ? " call" : ""} ${text}`.trim()
  );
}

const STORY = storyOf(`[[INK 7
#hall : GOSUB lamp]]A hall.
[[OPTION GOTO cellar : INK 4]] Go [[INK 5]]down
Not part of it.[[OPTION GOSUB lamp]]Light[[CHOOSE IF WAIT 50 THEN GOTO attic
#cellar]]Dark.[[IF @0 = 1 THEN END ENDIF : OPTION GOTO hall : CHOOSE IF CHANGED THEN GOSUB lamp]]
[[#lamp : RETURN]]
[[#lost : GOTO hall]]
[[#attic]]Dust.`);

Deno.test("each way between passages is an edge of its kind, and dead code is none", () => {
  assertEquals(edgesOf(mapStory(STORY)), [
    ">hall next",
    "hall>lamp jump call",
    "hall>cellar option Go down",
    "hall>lamp option call Light",
    "hall>attic timeout",
    "hall>cellar next",
    "cellar>hall option",
    "cellar>lamp change call",
    "lost>hall jump",
  ]);
});

Deno.test("passages have their marks, text and steps", () => {
  const map = mapStory(STORY);
  const marked = (mark: "ending" | "unreachable" | "subroutine") =>
    map.passages.filter((it) => it[mark]).map((it) => it.label);
  assertEquals([marked("ending"), marked("unreachable"), marked("subroutine")], [["cellar", "attic"], ["lost"], [
    "lamp",
  ]]);
  assertEquals(map.passages[1]!.text, "A hall.\n▸ Go down\nNot part of it.\n▸ Light");
  const dust = STORY.steps.findIndex((step) => step.kind === "text" && step.text === "Dust.");
  assertEquals([passageAt(map, 0)!.label, passageAt(map, dust)!.label, passageAt(map, dust)!.line], ["", "attic", 8]);
});

Deno.test("a label that only marks DATA is no passage, and one with lost words is", () => {
  const story = storyOf("[[#a : RESTORE tune : READ 0 : END\n#tune : DATA 1, 2]]\n[[#lost : DATA 3]]Words");
  const { passages } = mapStory(story);
  assertEquals(passages.map(({ label, unreachable }) => [label, unreachable]), [["a", false], ["lost", true]]);
});

Deno.test("a loop that spans a label leads back, and an empty story is one ending", () => {
  assertEquals(edgesOf(mapStory(storyOf("[[#a : DO : #b : UNTIL (@0 = 1)"))), ["a>b next", "b>a next"]);
  assertEquals(mapStory(storyOf("")).passages.map(({ ending }) => ending), [true]);
});

Deno.test("Graphviz draws an option's text as it was written", async () => {
  const viz = await instance(), map = mapStory(STORY);
  const pieces = fc.array(fc.constantFrom('"', "\\", "\\N", "\\n", "&amp;", "&#65;", "<b>", "];", "ñ", "a"), {
    minLength: 1,
  });
  fc.assert(
    fc.property(pieces, (parts: string[]) => {
      const text = parts.join("");
      const dot = mapDot({ ...map, edges: [{ ...map.edges[0]!, text }] }, text);
      const drawn = /class="edge"[^]*?<text[^>]*>(.*?)<\/text>/.exec(viz.renderString(dot, { format: "svg" }))![1]!;
      assertEquals(
        drawn.replace(/&(\w+);/g, (_, name: string) => ({ quot: '"', amp: "&", lt: "<", gt: ">" })[name]!),
        text,
      );
    }),
    { seed: 1, numRuns: 40 },
  );
});

for (const size of [1, 20, 200]) {
  Deno.test(`in a map of ${size} passages no boxes overlap, and edges join their own`, async () => {
    const pages = Array.from(
      { length: size },
      (_, page) =>
        `[[#p${page} : OPTION GOTO p${(page + 1) % size}]]On[[OPTION GOTO p${page * 7 % size}]]Aside[[CHOOSE]]`,
    );
    const map = mapStory(storyOf(pages.join(""))), { boxes, routes } = await layOut(map);
    for (const [index, a] of boxes.entries()) {
      for (const b of boxes.slice(0, index)) {
        assert(Math.abs(a.x - b.x) >= (a.width + b.width) / 2 || Math.abs(a.y - b.y) >= a.height);
      }
    }
    routes.forEach(({ points, caption }, index) => {
      for (const [end, { x, y }] of [["from", points[0]!], ["to", points.at(-1)!]] as const) {
        const box = boxes[map.edges[index]![end]]!;
        assert(Math.abs(x - box.x) < box.width / 2 + 3 && Math.abs(y - box.y) < box.height / 2 + 3);
      }
      const heights = points.map(({ y }) => y);
      assert(caption.y > Math.min(...heights) - 20 && caption.y < Math.max(...heights) + 20);
    });
  });
}
