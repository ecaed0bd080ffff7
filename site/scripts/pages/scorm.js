// A sheet inside a learning platform. Each part counts once, at its first readable answer.
import { markPart } from "../marking/marker.js";
import { lang } from "../tables.js";
import { entryFor } from "./entry.js";
import { keepFitted } from "./fitting.js";
import { actions, button, element, say } from "./page.js";
import { connect } from "./platform.js";
import { bank, poolOf } from "./pools.js";
import {
  bringIntoView,
  loading,
  rightAnswer,
  statementOf,
  stepsOf,
  verdictMessage,
} from "./problem.js";

const FORMAT = 1;
const PAUSE = 3000; // milliseconds after typing, before a draft is saved

const stage = document.querySelector("#sheet");
const [trouble, total] = [element("div", { role: "alert" }), element("p", { role: "status" })];
const platform = connect();
const earlier = platform?.saved();
// `scores` has a per cent for each part that was checked, and `texts` what each part holds.
const attempt = earlier?.format === FORMAT && earlier.id === bank.id ? earlier : {
  format: FORMAT,
  id: bank.id,
  draw: Math.floor(Math.random() * 2 ** 31),
  scores: [],
  texts: [],
};
const parts = [];
let timer;

/** The same for a draw and a question, and unlike for any other pair. */
function variantOf(question, count) {
  let mixed = attempt.draw + Math.imul(question + 1, 0x9e3779b9);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) mixed = Math.imul(mixed ^ (mixed >>> 15), factor);
  return ((mixed ^ (mixed >>> 16)) >>> 0) % count;
}

const isChecked = (at) => typeof attempt.scores[at] === "number";

function save() {
  clearTimeout(timer);
  const sum = (each) => parts.reduce((all, part, at) => all + part.points * each(at), 0);
  const [score, most] = [sum((at) => (attempt.scores[at] ?? 0) / 100), sum(() => 1)];
  const count = parts.filter((_, at) => !isChecked(at)).length;
  const { format } = new Intl.NumberFormat(lang, { maximumFractionDigits: 2 });
  total.textContent = say("lms.score", { score: format(score), most: format(most), count });
  if (!platform || platform.isForLooking) {
    return trouble.replaceChildren(say(platform ? "lms.only-looking" : "lms.no-platform"));
  }
  const percent = most ? Math.round((10000 * score) / most) / 100 : 0;
  const failure = [say("lms.not-saved"), actions(button("lms.save-again", save))];
  trouble.replaceChildren(...(platform.save(attempt, percent, !count) ? [] : failure));
}

/** `first` is the place of the problem's first part among all the sheet's. */
function partView(problem, index, first) {
  const [part, at] = [problem.parts[index], first + index];
  const status = element("p", { class: "ss-verdict", role: "status" });
  const entry = entryFor(part, `answer-${at}`, () => {
    attempt.texts[at] = entry.text();
    clearTimeout(timer);
    timer = setTimeout(save, PAUSE);
  });
  const check = actions(element("button", { class: "ss-main" }, say("site.check")));
  const verdictNow = () => markPart(attempt.texts.slice(first), problem.parts, index);
  const percentOf = ({ score }) => Math.round(100 * score);

  function show(verdict) {
    status.dataset.status = verdict.status;
    status.replaceChildren(...verdictMessage(verdict, isChecked(at)));
  }

  function close() {
    for (const each of entry.node.querySelectorAll("input, button")) each.disabled = true;
    const summary = element("summary", {}, say("site.solution"));
    check.remove();
    status.after(element("details", {}, summary, stepsOf(part), rightAnswer(part)));
    return summary;
  }

  function onsubmit(event) {
    event.preventDefault();
    const verdict = verdictNow();
    if (!["blank", "review"].includes(verdict.status)) {
      attempt.scores[at] = percentOf(verdict);
      close().focus({ preventScroll: true });
      save();
    }
    show(verdict);
    bringIntoView(status);
  }

  const node = element("form", { class: "ss-part", onsubmit }, entry.node, check, status);
  entry.fill(attempt.texts[at]);
  if (isChecked(at)) {
    const isAsBefore = attempt.texts[at] && percentOf(verdictNow()) === attempt.scores[at];
    if (isAsBefore) show(verdictNow());
    else status.textContent = say("lms.earlier", { percent: attempt.scores[at] });
    close();
  }
  return node;
}

function problemSection(problem, question) {
  const first = parts.push(...problem.parts) - problem.parts.length;
  attempt.texts = parts.map((_, at) => attempt.texts[at] ?? "").concat(
    attempt.texts.slice(parts.length),
  );
  return element(
    "section",
    { class: "ss-problem" },
    element("h2", {}, say("site.question", { number: question + 1 })),
    ...statementOf(problem, `statement-${question}`),
    ...problem.parts.map((_, index) => partView(problem, index, first)),
  );
}

loading(stage, async () => {
  const pools = await Promise.all(bank.exercises.map(poolOf));
  const problems = pools.map((pool, question) => pool[variantOf(question, pool.length)]);
  stage.replaceChildren(
    element("p", { class: "ss-note", html: `${bank.conventions.ties} ${bank.conventions.zeros}` }),
    ...problems.map(problemSection),
    element("div", { class: "ss-footer" }, trouble, total),
  );
  keepFitted();
  save();
  addEventListener(
    "beforeunload",
    (event) => trouble.querySelector("button") && event.preventDefault(),
  );
  addEventListener("pagehide", () => {
    save();
    platform?.finish();
  });
});
