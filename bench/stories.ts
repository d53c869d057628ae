// Seeded stories for the benchmark, in a mock English that packs about as well as the real thing.

const COMMON = `the and I to of a in that it was you he his is my have with had as which at for not but be me we this
there upon from said him so very been all no were on one by what your an are she would when out up then do could man
has into her there will little who some if now down see our should or they may well can am us over about more must
think know shall before than only any did come time other door room them here two back how came good way face might
matter just yes never hand house much such however night away where found like made nothing quite tell through after
morning right say last their took long own go most left saw first small asked side once eyes old day too seen round
light himself went great these find heard without young make every still while take window look head looked put
thought three again ever something few seemed against enough always those course open off behind end place`
  .split(/\s+/);
const ONSETS = "s c p d r m t b f l h w st g n v pr tr ch sh br gr cl th sp fl k j qu".split(" ");
const VOWELS = "e a i o u ea ou ee ai oo".split(" ");
const CODAS = "n r t l s d m nt ck ll nd st p ng ss rt g ght".split(" ");
const PREFIXES = "re con in de ex un dis com".split(" ");
const ENDINGS = "ed s ing er e ly y ion ent ness able ure".split(" ");
const VOCABULARY = 12_000;
/** How often a word is one of the few that tend to follow the word before it. */
const HABIT = 0.4;

function randomNumbers(seed: number): () => number {
  let state = seed;
  return () => (state = state * 48271 % 0x7fffffff) / 0x7fffffff;
}

function makeVocabulary(): string[] {
  const random = randomNumbers(1982), words = new Set(COMMON);
  const pick = (list: string[]) => list[Math.floor(random() ** 2 * list.length)]!;
  const stems = Array.from({ length: VOCABULARY / 5 }, () => pick(ONSETS) + pick(VOWELS) + pick(CODAS));
  const maybe = (chance: number, list: string[]) => random() < chance ? pick(list) : "";
  while (words.size < VOCABULARY) words.add(maybe(0.25, PREFIXES) + pick(stems) + maybe(0.8, ENDINGS));
  return [...words];
}

function sentenceWriter(random: () => number): () => string {
  const words = makeVocabulary();
  /** Zipf's law, flattened at its head as it is in real books. */
  const rankAt = (share: number) => Math.floor(3 * (1 + VOCABULARY / 3) ** share ** 1.15) - 3;
  const follower = (rank: number) => rankAt((rank * 0.618034 + Math.floor(random() ** 2 * 4) * 0.414214) % 1);
  return () => {
    let rank = rankAt(random() / 2), text = words[rank]!.replace(/./, (letter) => letter.toUpperCase());
    for (let left = 3 + random() * 24; left > 0; left--) {
      rank = random() < HABIT ? follower(rank) : rankAt(random());
      text += `${random() < 0.07 ? "," : ""} ${words[rank]}`;
    }
    return random() < 0.25 ? `"${text}${random() < 0.4 ? "?" : "."}"` : `${text}.`;
  };
}

/** A gamebook of about this many bytes. Each page leads to the next, and to one other. */
export function makeStory(bytes: number, seed = 48): string {
  const random = randomNumbers(seed), sentence = sentenceWriter(random), pageBytes = 700;
  const count = Math.max(1, Math.round(bytes / pageBytes));
  const option = (page: number) => `[[OPTION GOTO page${page}]]${sentence().split(" ", 3).join(" ")}...\n`;
  let story = "[[PAGEPAUSE 1 : DECLARE 0 AS visits";
  for (let page = 0; page < count; page++) {
    const ending = `\n${option((page + 1) % count)}${option(Math.floor(random() * count))}[[CHOOSE`;
    story += `\n#page${page} : CLEAR : SET visits TO @visits + 1]]${sentence()}`;
    while (story.length + ending.length < (page + 1) * pageBytes - 40) {
      story += (random() < 0.3 ? "\n" : " ") + sentence();
    }
    story += ending;
  }
  return `${story}]]`;
}

/** A story's first words as one paragraph of at most this length, repeated if the story is too short. */
export function openingWords(story: string, length: number): string {
  const words = `${story.replace(/\[\[.*?(\]\]|$)/gs, " ").replace(/\s+/g, " ").trim()} `;
  return words.repeat(Math.ceil(length / words.length)).slice(0, length).replace(/ \S*$/, "");
}
