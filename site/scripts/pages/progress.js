// What a student has done, kept in the browser, and which problem should come next.
import { loadScript, store } from "./page.js";

const { exercises, levels } = sigsheet.bank;
const topics = sigsheet.bank.topics.map((each) => each.id);
export const topicOf = (id) => sigsheet.bank.topics.find((each) => each.id === id);

const REMEMBERED = 10; // answers for each topic
const stored = store("sigsheet-progress", 1, () => ({ level: "advanced", scores: {}, seen: {} }));
let data = stored.read();
addEventListener("storage", () => (data = stored.read())); // another tab

const GAP = "\x7f";
const pools = new Map();
const folder = new URL("pools/", sigsheet.bank.source);
const pick = (list) => list[Math.floor(Math.random() * list.length)];
const scoresOf = (topic) => (Array.isArray(data.scores?.[topic]) ? data.scores[topic] : []);
const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);

function change(values) {
  data = { ...data, ...values };
  stored.write(data);
}

/** Up to the chosen level; all of a topic's exercises if it has none so easy. */
function suitable(topic) {
  const all = exercises.filter((each) => !topic || each.topic === topic);
  const easy = all.filter((each) => levels.indexOf(each.level) <= levels.indexOf(data.level));
  return easy.length ? easy : all;
}

/** No problem comes again until its whole pool has been seen. */
function nextOf(exercise) {
  const before = Array.isArray(data.seen?.[exercise.id]) ? data.seen[exercise.id] : [];
  const all = [...Array(exercise.size).keys()];
  const seen = all.every((index) => before.includes(index)) ? [] : before;
  const index = pick(
    all.filter((each) => !seen.includes(each) && (all.length < 2 || each !== before.at(-1))),
  );
  change({ seen: { ...data.seen, [exercise.id]: [...seen, index] } });
  return { exercise, index };
}

/** A topic comes back the more often, the more of its recent answers were not right. */
function weakTopic() {
  const open = topics.filter((topic) => suitable().some((each) => each.topic === topic));
  const weights = open.map((topic) => {
    const scores = scoresOf(topic);
    return scores.length ? 0.3 + 10 * (1 - sum(scores) / scores.length) : 0.5;
  });
  let left = Math.random() * sum(weights);
  return open.find((_, at) => (left -= weights[at]) < 0) ?? open[0];
}

async function problemAt({ exercise, index }) {
  if (!pools.has(exercise.id)) await loadScript(new URL(`${exercise.file}.js`, folder));
  const { shapes, problems } = pools.get(exercise.id);
  return unpacked(problems[index], shapes);
}

/** A packed text is a gap, the index of its shape, and the numbers for that shape's gaps. */
function unpacked(data, shapes) {
  if (typeof data === "string" && data[0] === GAP) {
    const [, shape, ...numbers] = data.split(GAP);
    return shapes[shape].replaceAll(GAP, () => numbers.shift());
  }
  if (typeof data !== "object" || !data) return data;
  if (Array.isArray(data)) return data.map((item) => unpacked(item, shapes));
  return Object.fromEntries(
    Object.entries(data).map(([name, own]) => [name, unpacked(own, shapes)]),
  );
}

sigsheet.addPool = (id, shapes, problems) => pools.set(id, { shapes, problems });
export const progress = {
  pick,
  suitable,
  nextOf,
  weakTopic,
  problemAt,
  level: () => data.level,
  setLevel: (level) => change({ level }),
  mastery: (topic) => Math.round((100 * sum(scoresOf(topic))) / REMEMBERED),
  record: (topic, score) =>
    change({
      scores: { ...data.scores, [topic]: [...scoresOf(topic), score].slice(-REMEMBERED) },
    }),
  reset: () => change({ scores: {}, seen: {} }),
};
