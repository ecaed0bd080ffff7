// The self-test and the placement. Every keystroke is kept, and all is marked at the end.
import { markPart } from "../marking/marker.js";
import { lang } from "../tables.js";
import { entryFor } from "./entry.js";
import { actions, button, element, say } from "./page.js";
import { deal, nextStepLink, pick } from "./path.js";
import { bank, exerciseOf, problemAt } from "./pools.js";
import { levelFilter } from "./practice.js";
import { loading, rightAnswer, statementOf, stepsOf, verdictMessage } from "./problem.js";
import {
  change,
  course,
  isFinished,
  listOf,
  mastery,
  progress,
  recordTry,
  setAside,
  suitable,
} from "./progress.js";

const TEST_LENGTH = 10;

/** One-part problems, spread over the topics that were begun, and over their kinds. */
function kindsForTest() {
  const fitting = course() ? course().topics.flatMap(suitable) : suitable();
  const begun = fitting.filter(({ topic }) => isFinished(topic) || mastery(topic));
  const short = (kinds) => kinds.filter((each) => each.parts === 1);
  const all = [short(begun), short(fitting), fitting].find((kinds) => kinds.length);
  const chosen = [];
  const times = (isSo) => chosen.filter(isSo).length;
  const use = (kind) =>
    TEST_LENGTH * times((each) => each === kind) + times((each) => each.topic === kind.topic);
  while (chosen.length < TEST_LENGTH) {
    const least = Math.min(...all.map(use));
    chosen.push(pick(all.filter((each) => use(each) === least)));
  }
  return chosen;
}

async function marked({ id, index, answers }) {
  const place = { exercise: exerciseOf(id), index };
  const problem = await problemAt(place);
  const typed = problem.parts.map((_, at) => String(answers?.[at] ?? ""));
  const verdicts = typed.map((_, at) => markPart(typed, problem.parts, at));
  const score = verdicts.reduce((sum, each) => sum + each.score, 0) / verdicts.length;
  return { place, problem, typed, verdicts, score };
}

function outcomeView({ place, problem, typed, verdicts, score }) {
  const solution = problem.parts.flatMap((part) => [
    element("p", { html: part.prompt }),
    element("ol", { type: "A" }, ...(part.options ?? []).map((html) => element("li", { html }))),
    stepsOf(part),
    rightAnswer(part),
  ]);
  const said = verdicts.map((verdict, at) =>
    element(
      "p",
      {},
      typed[at] && `${say("site.you-wrote", { typed: typed[at] })} `,
      ...verdictMessage(verdict),
    )
  );
  return element(
    "li",
    { "data-status": score === 1 ? "correct" : score ? "partial" : "wrong" },
    element("strong", {}, place.exercise.title),
    ...said,
    element(
      "details",
      {},
      element("summary", {}, say("site.show-problem")),
      element("div", { html: problem.body }),
      ...solution,
    ),
  );
}

/** `name` is "test" or "placement". */
export function runTest(root, name) {
  const isPlacement = name === "placement";
  const state = () => progress().tests[name];
  const questions = () => listOf(state()?.questions).filter((each) => exerciseOf(each?.id));
  const keep = (values) =>
    change({ tests: { ...progress().tests, [name]: { ...state(), ...values } } });

  const begin = () =>
    loading(root, async () => {
      const drawn = [];
      for (const kind of isPlacement ? bank.placement.kinds.map(exerciseOf) : kindsForTest()) {
        drawn.push({ id: kind.id, index: (await deal(kind)).index, answers: [] });
      }
      keep({ questions: drawn, at: 0 });
      await show();
    });

  async function finish() {
    for (const { place, verdicts, score } of await Promise.all(questions().map(marked))) {
      const isTried = verdicts.some((each) => !["blank", "review"].includes(each.status));
      if (isTried) recordTry(place, score === 1, verdicts.flatMap((each) => each.reasons)[0]);
      if (isPlacement && score === 1) setAside(place.exercise.topic);
    }
    const { id, level } = bank.courses.find((each) => each.id === bank.placement.course) ?? {};
    if (isPlacement && id) change({ course: id, level });
  }

  const go = (at) =>
    loading(root, async () => {
      if (at >= questions().length) await finish();
      keep({ at });
      await show();
    });

  async function summary() {
    const outcomes = await Promise.all(questions().map(marked));
    const total = outcomes.reduce((sum, each) => sum + each.score, 0);
    const score = new Intl.NumberFormat(lang, { maximumFractionDigits: 1 }).format(total);
    const words = say("site.test-score", { score, count: outcomes.length });
    const heading = element("h2", { tabindex: "-1" }, words);
    root.replaceChildren(
      heading,
      isPlacement ? element("p", {}, say("site.placed")) : "",
      actions(nextStepLink()),
      element("ol", { class: "ss-summary" }, ...outcomes.map(outcomeView)),
      actions(button("site.test-again", begin)),
    );
    heading.focus();
  }

  async function show() {
    const [all, at] = [questions(), Number(state().at) || 0];
    if (at >= all.length) return summary();
    const { problem, typed } = await marked(all[at]);
    const entries = problem.parts.map((part, index) => {
      const entry = entryFor(part, `answer-${index}`, () => {
        typed[index] = entry.text();
        keep({ questions: all.with(at, { ...all[at], answers: typed }) });
      });
      entry.fill(typed[index]);
      return entry;
    });
    const onward = say(at + 1 < all.length ? "site.next" : "site.test-finish");
    const onsubmit = (event) => {
      event.preventDefault();
      go(at + 1);
    };
    root.replaceChildren(
      element("h2", {}, say("site.test-question", { number: at + 1, count: all.length })),
      element(
        "form",
        { class: "ss-problem", onsubmit },
        ...statementOf(problem, "statement"),
        ...entries.map((each) => each.node),
        actions(
          element("button", { class: "ss-main", id: "next" }, onward),
          at > 0 && button("site.back", () => go(at - 1)),
        ),
      ),
    );
    entries[0].focus();
  }

  if (questions().length) return loading(root, show);
  if (isPlacement) return begin();
  root.replaceChildren(
    element("div", { class: "ss-settings" }, levelFilter(() => {})),
    actions(button("site.test-start", begin, { class: "ss-main", id: "start" })),
  );
}
