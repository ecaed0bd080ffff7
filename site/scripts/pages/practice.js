// The pages that hold problems or progress: home, a topic, the mixed review and the self-test.
import { markPart } from "../marking/marker.js";
import { button, element, say } from "./page.js";
import { printWorksheet } from "./printing.js";
import { problemView } from "./problem.js";
import { progress, topicOf } from "./progress.js";
import { lang } from "../tables.js";

const { bank } = sigsheet;

const TEST_LENGTH = 10;
const root = document.querySelector("[data-page]");
const switcher = document.querySelector(".ss-language");

function select(key, options, value, onChange) {
  const choices = options.map(([own, text]) =>
    element("option", { value: own, selected: own === value }, text)
  );
  return element(
    "label",
    {},
    say(key),
    element("select", { onchange: (event) => onChange(event.target.value) }, ...choices),
  );
}

const levelFilter = (onChange) =>
  select(
    "site.level",
    bank.levels.map((level) => [level, say(`site.up-to-${level}`)]),
    progress.level(),
    (level) => {
      progress.setLevel(level);
      onChange();
    },
  );

function masteryBar(topic) {
  const value = progress.mastery(topic);
  const text = say("site.mastery", { percent: value });
  return element(
    "span",
    { class: "ss-mastery" },
    element("progress", { max: 100, value, "aria-hidden": "true" }),
    text,
  );
}

/** Shows a problem, or says why it cannot. A slow load never replaces a later problem. */
async function show(stage, place, view) {
  stage.wanted = place;
  try {
    const problem = await progress.problemAt(place);
    if (stage.wanted === place) view(problem);
  } catch (error) {
    if (!(error instanceof Event)) throw error;
    stage.replaceChildren(element("p", { role: "alert" }, say("site.not-loaded")));
  }
}

function practise(topic) {
  const [stage, bar] = [element("div"), element("p", { class: "ss-note" })];
  const own = bank.exercises.filter((each) => !topic || each.topic === topic);
  let [only, current] = ["", null];

  function open(place, takesFocus) {
    const { exercise, index } = (current = place);
    const hash = `#${encodeURIComponent(exercise.id)}/${index + 1}`;
    history.replaceState(null, "", hash);
    if (switcher) switcher.hash = hash;
    const showMastery = () =>
      bar.replaceChildren(
        topic ? "" : `${topicOf(exercise.topic).title} `,
        masteryBar(exercise.topic),
      );
    show(stage, place, (problem) => {
      const view = problemView(problem, {
        onDone: next,
        onFirstTry(_index, _verdict, score) {
          progress.record(exercise.topic, score);
          showMastery();
        },
      });
      stage.replaceChildren(element("h2", {}, exercise.title), view.node);
      showMastery();
      if (!takesFocus) return;
      stage.scrollIntoView({ block: "start" });
      view.focus();
    });
  }

  function choose() {
    const fitting = only
      ? own.filter((each) => each.id === only)
      : progress.suitable(topic ?? progress.weakTopic());
    const others = fitting.filter((each) => each !== current?.exercise);
    return progress.nextOf(progress.pick(others.length ? others : fitting));
  }

  function next() {
    open(choose(), true);
  }

  function linked() {
    const [id, number] = location.hash.slice(1).split("/");
    const exercise = own.find((each) => encodeURIComponent(each.id) === id);
    const isThere = exercise && /^[1-9]\d*$/.test(number) && Number(number) <= exercise.size;
    return isThere ? { exercise, index: number - 1 } : null;
  }

  const kinds = [["", say("site.every-kind")], ...own.map((each) => [each.id, each.title])];
  const kindFilter = select("site.kind", kinds, "", (id) => {
    only = id;
    open(choose(), false);
  });
  root.replaceChildren(
    stage,
    element("div", { class: "ss-actions" }, button("site.next", next, { id: "next" })),
    bar,
    element(
      "div",
      { class: "ss-settings" },
      levelFilter(() => open(choose(), false)),
      topic && kindFilter,
    ),
    topic
      ? element(
        "div",
        { class: "ss-actions" },
        button("site.print", () => printWorksheet(topic), { id: "print" }),
      )
      : "",
  );
  addEventListener("hashchange", () => linked() && open(linked(), true));
  open(linked() ?? choose(), false);
}

function summary(outcomes) {
  const total = outcomes.reduce((sum, each) => sum + each.score, 0);
  const score = new Intl.NumberFormat(lang, { maximumFractionDigits: 1 }).format(
    total,
  );
  const items = outcomes.map(({ exercise, index, shown, typed, verdict }) =>
    element(
      "li",
      { "data-status": verdict.status },
      element("a", {
        href: `practice/${topicOf(exercise.topic).file}.html#${encodeURIComponent(exercise.id)}/${
          index + 1
        }`,
      }, exercise.title),
      `: ${say(`verdicts.${verdict.status}`)} `,
      typed && `${say("site.you-wrote", { typed })} `,
      verdict.score < 1 && element("span", { html: `${say("site.answer")} ${shown} ` }),
      verdict.score < 1 && topicOf(exercise.topic).hasLesson &&
        element(
          "a",
          { href: `lessons/${exercise.topic}.html` },
          say("site.revisit", { topic: topicOf(exercise.topic).title }),
        ),
    )
  );
  const heading = element(
    "h2",
    { tabindex: "-1" },
    say("site.test-score", { score, count: outcomes.length }),
  );
  root.replaceChildren(
    heading,
    element("ol", { class: "ss-summary" }, ...items),
    button("site.test-again", selfTest, { class: "ss-main" }),
  );
  heading.focus();
}

/** One-part problems, from as many topics as the level allows. */
function testPlaces() {
  const short = progress.suitable().filter((each) => each.parts === 1);
  const all = short.length ? short : progress.suitable();
  let topics = [];
  return Array.from({ length: TEST_LENGTH }, () => {
    if (!topics.length) topics = [...new Set(all.map((each) => each.topic))];
    const [topic] = topics.splice(Math.floor(Math.random() * topics.length), 1);
    return progress.nextOf(progress.pick(all.filter((each) => each.topic === topic)));
  });
}

function selfTest() {
  const [stage, outcomes] = [element("div"), []];

  function ask(places) {
    const place = places[outcomes.length];
    if (!place) return summary(outcomes);
    show(stage, place, (problem) => {
      const outcome = {
        ...place,
        score: 0,
        typed: "",
        shown: problem.parts.at(-1).shown,
        verdict: { status: "blank", score: 0 },
      };
      const onDone = () => outcomes.includes(outcome) || (outcomes.push(outcome), ask(places));
      const view = problemView(problem, {
        isTest: true,
        onDone,
        onFirstTry(_index, verdict, score, typed) {
          Object.assign(outcome, {
            verdict,
            typed,
            score: outcome.score + score / problem.parts.length,
          });
          progress.record(place.exercise.topic, score);
        },
      });
      const heading = element(
        "h2",
        {},
        say("site.test-question", { number: outcomes.length + 1, count: TEST_LENGTH }),
      );
      stage.replaceChildren(
        heading,
        view.node,
        element("div", { class: "ss-actions" }, button("site.next", onDone, { id: "next" })),
      );
      view.focus();
    });
  }

  const start = button("site.test-start", () => ask(testPlaces()), {
    class: "ss-main",
    id: "start",
  });
  stage.append(
    element("div", { class: "ss-settings" }, levelFilter(() => {})),
    element("div", { class: "ss-actions" }, start),
  );
  root.replaceChildren(stage);
}

function home() {
  function update() {
    for (const card of document.querySelectorAll("[data-topic]")) {
      card.hidden = !progress.suitable().some((each) => each.topic === card.dataset.topic);
      card.querySelector(".ss-note").replaceChildren(masteryBar(card.dataset.topic));
    }
  }

  function reset() {
    if (confirm(say("site.reset-sure"))) progress.reset();
    update();
  }

  root.replaceChildren(
    element(
      "div",
      { class: "ss-settings" },
      levelFilter(update),
      button("site.reset", reset, { id: "reset" }),
    ),
  );
  addEventListener("pageshow", update);
  update();
}

({
  home,
  test: selfTest,
  review: () => practise(null),
  practice: () => practise(root.dataset.subject),
})[root.dataset.page]();

// So that they can be tried from the console.
Object.assign(sigsheet, { markPart, problemView, progress });
