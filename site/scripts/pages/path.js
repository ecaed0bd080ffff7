// What should come next: the step of the course, the kind of problem, and the problem itself.
import { element, say } from "./page.js";
import { addressOf, bank, poolOf, topicOf } from "./pools.js";
import {
  course,
  isDue,
  isFinished,
  listOf,
  mastery,
  masteryOfKind,
  noteShown,
  progress,
  rankOf,
  suitable,
} from "./progress.js";

const IN_TURN = 3; // kinds, so that one which was missed is back within as many problems

export const pick = (list) => list[Math.floor(Math.random() * list.length)];

const allTopics = () => bank.topics.map((each) => each.id);
export const dueTopics = () => allTopics().filter(isDue);

export function nextStep() {
  if (dueTopics().length) {
    const topics = dueTopics().map((each) => topicOf(each).title).join(", ");
    return { path: "review.html", words: say("site.step-review", { topics }) };
  }
  const topic = topicOf((course()?.topics ?? allTopics()).find((each) => !isFinished(each)));
  if (!topic) return { path: "test.html", words: say("site.step-test") };
  const values = { topic: topic.title };
  if (topic.hasLesson && !progress().read.includes(topic.id)) {
    return { topic, path: `lessons/${topic.file}.html`, words: say("site.step-lesson", values) };
  }
  return { topic, path: `practice/${topic.file}.html`, words: say("site.step-practice", values) };
}

export function nextStepLink() {
  const { path, words } = nextStep();
  return element("a", { class: "ss-button ss-main", id: "step", href: addressOf(path) }, words);
}

export function masteryBar(topic) {
  const value = mastery(topic);
  return element(
    "span",
    { class: "ss-mastery" },
    element("progress", { max: 100, value, "aria-hidden": "true" }),
    say("site.mastery", { percent: value }),
  );
}

/** The easiest that is not yet mastered, in turn with the next few. `recent` ends with the last. */
export function kindFor(topic, recent) {
  const open = suitable(topic).filter((each) => masteryOfKind(each) < 1);
  if (!open.length) {
    const others = suitable(topic).filter((each) => each !== recent.at(-1));
    return pick(others.length ? others : suitable(topic));
  }
  const few = open.filter((each) => rankOf(each.level) === rankOf(open[0].level)).slice(0, IN_TURN);
  return few.sort((a, b) => recent.lastIndexOf(a) - recent.lastIndexOf(b))[0];
}

/** What is due; then a trap that was fallen into; then any topic that has been begun. */
export function kindToReview(recent) {
  const [due] = dueTopics();
  const traps = bank.exercises.filter((each) =>
    Object.hasOwn(progress().traps, each.id) && !recent.slice(1 - IN_TURN).includes(each)
  );
  if (due) return traps.find((each) => each.topic === due) ?? pick(suitable(due));
  if (traps.length) return traps[0];
  const begun = allTopics().filter((each) => isFinished(each) || mastery(each));
  const possible = course()?.topics ?? [...new Set(suitable().map((each) => each.topic))];
  return kindFor(pick(begun.length > 1 ? begun : possible), recent);
}

const holds = (problem, mistake) =>
  problem.parts.some(({ key }) => key.mistakes?.some((each) => each.reason === mistake));

/** One with the student's last trap. None comes again until its whole pool has been seen. */
export async function deal(exercise) {
  const pool = await poolOf(exercise);
  const before = listOf(progress().seen[exercise.id]);
  const all = [...pool.keys()];
  const seen = all.every((index) => before.includes(index)) ? [] : before;
  const fresh = all.filter((each) =>
    !seen.includes(each) && (all.length < 2 || each !== before.at(-1))
  );
  const trapped = fresh.filter((each) => holds(pool[each], progress().traps[exercise.id]));
  const place = { exercise, index: pick(trapped.length ? trapped : fresh) };
  noteShown(place, seen);
  return place;
}
