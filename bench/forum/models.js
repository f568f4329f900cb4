// The forum's data: seeded, so that every process makes the same.
const words = (text) => text.split(" ");
const PLAIN = words(
  "the a of to and in is it that for with on not this when after build server template layout cache request " +
    "error version works slow upgrade deploy question answer thanks database query render output browser",
);
const DIRTY = words(`<div> </b> don't it's "quoted" R&D a<b && => Array<T> 'x' <3`);
const INTERNATIONAL = words("café naïve Größe mañana привет ошибка Ελλάδα שלום مرحبا 日本語 質問 服务器 한국어 🙂 🚀");

export const WORKLOADS = {
  page: { posts: 100 },
  dirty: { posts: 100, special: DIRTY, share: 0.3 },
  intl: { posts: 100, special: INTERNATIONAL, share: 0.5 },
  small: { posts: 3 },
};

/** Shown beside the others, but left out of their mean. */
export const EXTRA_WORKLOADS = {
  quote: { posts: 100, titleEnd: "\u2019s" },
  long: { posts: 100, bodyWords: [340, 420] },
};

/** Renders take turns through several models, so that the processor cannot learn one page's branches by heart. */
const MODELS_PER_WORKLOAD = 8;

function seededRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** The forms that one string takes inside V8. Code that has met them all, as a server's has, runs slower. */
const SHAPES = [
  (text) => JSON.parse(JSON.stringify(text)),
  (text) => Buffer.from(`padding ${text} padding`).toString().slice(8, -8),
  (text) => text.split(/(?= )/).reduce((joined, piece) => joined + piece),
  (text) => Object.keys({ [Buffer.from(text).toString()]: true })[0],
];

function makeModel({ posts, special, share = 0, titleEnd = "", bodyWords = [6, 30] }, random) {
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const pick = (list) => list[between(0, list.length - 1)];
  const list = (length, make) => Array.from({ length }, make);
  const shaped = (text) => pick(SHAPES)(text);
  const word = () => pick(random() < share ? special : PLAIN);
  const phrase = (least, most) => shaped(list(between(least, most), word).join(" "));
  const slug = (length) => list(length, () => pick(PLAIN)).join("-");
  const user = () => ({ id: between(1, 99_999), name: phrase(2, 2), isModerator: random() < 0.1 });
  const tag = () => ({ id: between(1, 500), name: phrase(1, 1) });
  const post = () => ({
    id: between(100_000, 9_999_999),
    title: phrase(4, 10),
    url: shaped(`${random() < 0.3 ? "https://example.org" : ""}/threads/${slug(3)}`),
    isPinned: random() < 0.05,
    author: user(),
    date: shaped(new Date(Date.UTC(2024, 0, between(1, 365))).toISOString().slice(0, 10)),
    body: phrase(...bodyWords),
    tags: list(between(0, 3), tag),
    score: between(-5, 400),
    replies: random() < 0.3 ? 0 : between(1, 60),
  });
  return { title: phrase(2, 4) + titleEnd, user: user(), posts: list(posts, post), popularTags: list(3, tag) };
}

export function modelsByWorkload() {
  const random = seededRandom(1);
  const models = (workload) => Array.from({ length: MODELS_PER_WORKLOAD }, () => makeModel(workload, random));
  return Object.fromEntries(
    Object.entries({ ...WORKLOADS, ...EXTRA_WORKLOADS }).map(([name, workload]) => [name, models(workload)]),
  );
}
