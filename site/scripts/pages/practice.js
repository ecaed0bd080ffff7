// A topic's problems, and the mixed review.
import { actions, button, element, say, select } from "./page.js";
import { deal, dueTopics, kindFor, kindToReview, masteryBar, nextStepLink } from "./path.js";
import { bank, hashOf, problemAt, topicOf } from "./pools.js";
import { printWorksheet } from "./printing.js";
import { loading, problemView } from "./problem.js";
import { change, isFinished, noteShown, progress, recordTry } from "./progress.js";

export const levelFilter = (onChange) =>
  select(
    "site.level",
    bank.levels.map((level) => [level, say(`site.up-to-${level}`)]),
    progress().level,
    (level) => {
      change({ level });
      onChange();
    },
  );

/** With no topic, it is the review. */
export function practise(root, topic) {
  const [stage, bar, onward] = [element("div"), element("p", { class: "ss-note" }), element("div")];
  const own = bank.exercises.filter((each) => !topic || each.topic === topic);
  const recent = [];
  let [only, latest] = [null, 0];

  function showProgress(exercise, note = "") {
    const name = topic ? "" : `${topicOf(exercise.topic).title} `;
    bar.replaceChildren(name, masteryBar(exercise.topic), element("br"), note);
    const isDone = topic ? isFinished(topic) : !dueTopics().length;
    const words = say(topic ? "site.topic-finished" : "site.nothing-due");
    onward.className = isDone ? "ss-onward" : "";
    onward.replaceChildren(...(isDone ? [element("p", {}, words), nextStepLink()] : []));
  }

  function show(place, problem, takesFocus) {
    const { exercise } = place;
    recent.push(exercise);
    history.replaceState(null, "", hashOf(place));
    const switcher = document.querySelector(".ss-language");
    if (switcher) switcher.hash = hashOf(place);
    const view = problemView(problem, {
      onDone: () => open(choose, true),
      onOutcome(isClean, mistake) {
        recordTry(place, isClean, mistake);
        showProgress(exercise, isClean ? "" : say("site.comes-again"));
      },
    });
    stage.replaceChildren(element("h2", {}, exercise.title), view.node);
    showProgress(exercise);
    if (!takesFocus) return;
    stage.scrollIntoView({ block: "start" });
    view.focus();
  }

  /** A slow load never replaces a later problem. */
  function open(findPlace, takesFocus) {
    const turn = ++latest;
    loading(stage, async () => {
      const place = await findPlace();
      const problem = await problemAt(place);
      if (turn === latest) show(place, problem, takesFocus);
    });
  }

  const choose = () => deal(only ?? (topic ? kindFor(topic, recent) : kindToReview(recent)));

  function linked() {
    const [id, number] = location.hash.slice(1).split("/");
    const exercise = own.find((each) => encodeURIComponent(each.id) === id);
    if (!exercise) return null;
    const isThere = /^[1-9]\d*$/.test(number) && Number(number) <= exercise.size;
    if (!isThere) return deal(exercise);
    noteShown({ exercise, index: number - 1 });
    return { exercise, index: number - 1 };
  }

  const kinds = [["", say("site.every-kind")], ...own.map((each) => [each.id, each.title])];
  const kindFilter = select("site.kind", kinds, "", (id) => {
    only = own.find((each) => each.id === id);
    open(choose, false);
  });
  root.replaceChildren(
    stage,
    actions(button("site.next", () => open(choose, true), { id: "next" })),
    bar,
    onward,
    element(
      "div",
      { class: "ss-settings" },
      levelFilter(() => open(choose, false)),
      topic && kindFilter,
    ),
    topic ? actions(button("site.print", () => printWorksheet(topic), { id: "print" })) : "",
  );
  addEventListener("hashchange", () => {
    const place = linked();
    if (place) open(() => place, true);
  });
  open(() => linked() ?? choose(), false);
}
