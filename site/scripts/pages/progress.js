// What a student has done, kept in the browser. A "kind" is one exercise, with its own trap.
import { store } from "./page.js";
import { bank } from "./pools.js";

const FORMAT = 1;
const LEAST_TRIES = 4; // that a topic needs, however few kinds it has
const MASTERED = 80; // per cent
const DAYS_TO_REVIEW = [2, 5, 12, 30];
const MOST_UNTRIED = 100;
const OLD_SCORES = 10;

const empty = () => ({
  course: "",
  level: "advanced",
  scores: {}, // by topic: an earlier release's last ten, which stand in for kinds not tried since
  seen: {}, // by kind: the problems that were shown
  untried: [], // those of them whose first try is still to come
  streaks: {}, // by kind: right first tries in a row
  traps: {}, // by kind: the last mistake, until a problem with its trap is solved
  read: [], // lessons
  reviews: {}, // by finished topic: the day on which it comes back, and the reviews passed
  tests: {}, // the self-test and the placement in hand
});

/** A field of the wrong shape, as in a damaged file, starts empty. */
function sound(data) {
  const shapeOf = (value) => value?.constructor;
  const fields = Object.entries(empty()).map((
    [name, usual],
  ) => [name, shapeOf(data[name]) === shapeOf(usual) ? data[name] : usual]);
  return { ...data, ...Object.fromEntries(fields) };
}

const stored = store("sigsheet-progress", FORMAT, empty);
let data = sound(stored.read());
addEventListener("storage", () => (data = sound(stored.read()))); // another tab
addEventListener("pageshow", ({ persisted }) => persisted && (data = sound(stored.read())));

export const progress = () => data;

export function change(values) {
  data = { ...data, ...values };
  stored.write(data);
}

export const listOf = (value) => (Array.isArray(value) ? value : []);
export const today = () => Math.floor((Date.now() / 60000 - new Date().getTimezoneOffset()) / 1440);
export const course = () => bank.courses.find((each) => each.id === data.course);
export const rankOf = (level) => bank.levels.indexOf(level);

/** The kinds up to the chosen level, easiest first; all of a topic's if it has none so easy. */
export function suitable(topic) {
  const all = bank.exercises.filter((each) => !topic || each.topic === topic);
  const easy = all.filter((each) =>
    rankOf(each.level) <= rankOf(data.level) || course()?.also.includes(each.id)
  );
  return easy.length ? easy : all;
}

const triesNeeded = (topic) => Math.ceil(LEAST_TRIES / suitable(topic).length);

function streakOf({ id, topic }) {
  if (Object.hasOwn(data.streaks, id)) return Number(data.streaks[id]) || 0;
  const sum = listOf(data.scores[topic]).reduce((total, each) => total + (Number(each) || 0), 0);
  return (triesNeeded(topic) * sum) / OLD_SCORES;
}

/** From 0 to 1. */
export const masteryOfKind = (kind) => Math.min(streakOf(kind) / triesNeeded(kind.topic), 1);

export function mastery(topic) {
  const kinds = suitable(topic);
  const sum = kinds.reduce((total, each) => total + masteryOfKind(each), 0);
  return Math.round((100 * sum) / kinds.length);
}

export const isFinished = (topic) =>
  Object.hasOwn(data.reviews, topic) || mastery(topic) >= MASTERED;

export const isDue = (topic) => isFinished(topic) && !(data.reviews[topic]?.day > today());

function comesBack(topic, passed, days = DAYS_TO_REVIEW[passed] ?? DAYS_TO_REVIEW.at(-1)) {
  change({ reviews: { ...data.reviews, [topic]: { day: today() + days, passed } } });
}

/** The path goes past it for now, and a review will show whether it is known. */
export const setAside = (topic) => comesBack(topic, 0);

const nameOf = ({ exercise, index }) => `${exercise.id}/${index}`;

/** `seen` is to be given where the pool starts again. */
export function noteShown(place, seen = listOf(data.seen[place.exercise.id])) {
  if (seen.includes(place.index)) return;
  change({
    seen: { ...data.seen, [place.exercise.id]: [...seen, place.index] },
    untried: [...data.untried, nameOf(place)].slice(-MOST_UNTRIED),
  });
}

/**
 * A problem counts once, however often its page is opened. `isClean`: all of it was right at the
 * first try, with no help.
 */
export function recordTry(place, isClean, mistake = "") {
  if (!data.untried.includes(nameOf(place))) return;
  const { id, topic } = place.exercise;
  const [wasDue, wasFinished] = [isDue(topic), isFinished(topic)];
  const { [id]: earlier = "", ...traps } = data.traps;
  change({
    untried: data.untried.filter((each) => each !== nameOf(place)),
    streaks: { ...data.streaks, [id]: isClean ? streakOf(place.exercise) + 1 : 0 },
    traps: isClean ? traps : { ...traps, [id]: mistake || earlier },
  });
  if (wasFinished && !isClean) comesBack(topic, 0, 1);
  else if (wasDue) comesBack(topic, (data.reviews[topic]?.passed ?? 0) + 1);
  else if (!wasFinished && isFinished(topic)) comesBack(topic, 0);
}

export const forgetAll = () => change(empty());

/** Adds a saved file to what is here. False if it is not a file of progress that we can read. */
export function takeIn(file) {
  if (file?.format !== FORMAT || !file.scores || !file.seen) return false;
  const theirs = sound(file);
  const joined = (name) => ({ ...theirs[name], ...data[name] });
  const streaks = Object.keys(joined("streaks")).map((
    id,
  ) => [id, Math.max(data.streaks[id] ?? 0, theirs.streaks[id] ?? 0)]);
  change({
    ...(data.course ? {} : { course: theirs.course, level: theirs.level }),
    ...Object.fromEntries(
      ["scores", "seen", "traps", "reviews", "tests"].map((name) => [name, joined(name)]),
    ),
    streaks: Object.fromEntries(streaks),
    read: [...new Set([...data.read, ...theirs.read])],
  });
  return true;
}
