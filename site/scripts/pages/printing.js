// A worksheet printed from the browser, with the answers on a page of their own.
import { element, say } from "./page.js";
import { problemAt, topicOf } from "./pools.js";
import { suitable } from "./progress.js";

const ANSWERS = 12; // about as many as the sheet asks for

async function draw(topic) {
  const shuffled = (list) =>
    list.map((each) => [Math.random(), each]).sort((a, b) => a[0] - b[0]).map(([, each]) => each);
  const decks = suitable(topic).map((exercise) =>
    shuffled([...Array(exercise.size).keys()]).map((index) => ({ exercise, index }))
  );
  const places = [...Array(ANSWERS).keys()].flatMap((round) => decks.map((deck) => deck[round]))
    .filter(Boolean);
  const problems = [];
  for (const place of places) {
    if (problems.flatMap((problem) => problem.parts).length < ANSWERS) {
      problems.push(await problemAt(place));
    }
  }
  return problems;
}

function question(part) {
  const options = (part.options ?? []).map((option, at) =>
    `<br><b>${String.fromCharCode(65 + at)}</b> ${option}`
  );
  const html = (part.letter ? `${part.letter}) ` : "") + part.prompt + options.join("");
  return element(
    "div",
    { class: "ss-print-part" },
    element("div", { html }),
    element("div", { class: "ss-box" }),
  );
}

export async function printWorksheet(topic) {
  const problems = await draw(topic);
  const { title } = topicOf(topic);
  const names = new Set([
    "ties",
    "zeros",
    ...problems.flatMap((problem) => problem.conventions ?? []),
  ]);
  const answers = (problem) =>
    problem.parts.map((part) => (part.letter ? `${part.letter}) ` : "") + part.shown).join(
      "<br>",
    );
  const sheet = element(
    "div",
    { class: "ss-print ss" },
    element("h1", {}, title),
    element("p", { class: "ss-name-line" }, say("paper.name")),
    element("p", {
      class: "ss-note",
      html: [...names].map((name) => sigsheet.bank.conventions[name]).join(" "),
    }),
    element(
      "ol",
      {},
      ...problems.map((problem) =>
        element("li", { html: problem.body }, ...problem.parts.map(question))
      ),
    ),
    element("h1", { class: "ss-new-page" }, `${say("paper.key")}: ${title}`),
    element("ol", {}, ...problems.map((problem) => element("li", { html: answers(problem) }))),
  );
  document.querySelector(".ss-print")?.remove();
  document.body.append(sheet);
  await document.fonts.ready;
  print();
}
