// The site's exercises, and their pools of problems. See web/pools.py.
import { loadScript } from "./page.js";

export const bank = sigsheet.bank;

const GAP = "\x7f";
const pools = new Map();

export const exerciseOf = (id) => bank.exercises.find((each) => each.id === id);
export const topicOf = (id) => bank.topics.find((each) => each.id === id);

/** Of a page or a script of this language's edition. */
export const addressOf = (path) => new URL(`../${path}`, bank.source).href;

export const hashOf = ({ exercise, index }) => `#${encodeURIComponent(exercise.id)}/${index + 1}`;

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

export async function poolOf(exercise) {
  if (!pools.has(exercise.id)) await loadScript(addressOf(`data/pools/${exercise.file}.js`));
  return pools.get(exercise.id);
}

export async function problemAt({ exercise, index }) {
  const pool = await poolOf(exercise);
  return pool[index % pool.length];
}

sigsheet.addPool = (id, shapes, problems) => pools.set(id, unpacked(problems, shapes));
