// The marks of the class, the settings that move them, the report, and what can be downloaded.
import { useState } from "preact/hooks";
import { changeMarking, filesOf } from "../assignments.js";
import { Action, Dialog, Field, Notes } from "../controls.js";
import { html as ui } from "../html.js";
import { withField } from "../records.js";
import { download } from "../shared/download.js";
import { changeDraft, currentDraft, fileOf, newSeed } from "../draft.js";
import { call } from "../engine.js";
import { readAll } from "../storage.js";
import { data, number, say } from "../words.js";
import { MovedNotice } from "./moved.js";
import { GradebookCard } from "./platform.js";
import { Settling, useQuestions } from "./review.js";
import { scaleOptions } from "./settings.js";

const SIGNS = { correct: "✓", partial: "≈", wrong: "✗", blank: "–", review: "?" };
const TOLERANCES = ["", "1 digit", "2 digits", "1%", "2%", "5%"];
const FIRST_NOTES = 3;
const RESULTS = { grades: "grades.xlsx", slips: "feedback.pdf", report: "report.html" };

async function downloadResult({ id, title }, name) {
  const { files } = await call(
    "grading/results",
    { with_slips: name === "slips" },
    await filesOf(id),
  );
  download(
    `${title} - ${say(`file-${name}`)}.${RESULTS[name].split(".")[1]}`,
    files[RESULTS[name]],
  );
}

/** @param {import("../types.d.ts").Assignment} assignment */
async function followUp({ id, title, lang, draft }) {
  const { result } = await call("grading/follow_up", {}, await filesOf(id));
  const own = Object.fromEntries(readAll("exercise").map((each) => [each.data?.id, fileOf(each)]));
  const known = result.exercises.filter((name) =>
    own[name] || data.exercises.some((each) => each.id === name)
  );
  const questions = known.map((name) => ({ exercise: own[name] ?? name }));
  const before = draft ?? { ...currentDraft(), sheet: withField({}, "rules", result.rules) };
  const sheet = {
    ...before.sheet,
    lang,
    title: say("follow-up-of", { title }),
    date: "",
    questions,
  };
  await changeDraft({ ...before, ready: "", seed: newSeed(), sheet });
  location.hash = "#make";
}

function Marking({ assignment: { id, labels, marking } }) {
  const [label, setLabel] = useState("");
  const own = label ? marking.questions?.[label] : marking;
  const set = (name, value) =>
    changeMarking(
      id,
      (all) =>
        label
          ? { ...all, questions: { ...all.questions, [label]: withField(own, name, value) } }
          : withField(all, name, value),
    );
  const tolerances = [...new Set([...TOLERANCES, own?.tolerance ?? ""])].map((
    each,
  ) => [
    each,
    /%$/.test(each) || !TOLERANCES.includes(each) ? each : say(`tolerance-${parseInt(each) || 0}`),
  ]);
  const points = [
    ["", say("as-printed")],
    ...[...new Set(["0", "1", "2", "3", "4", "5", own?.points ?? "0"])].map((each) => [each, each]),
  ];
  return ui`
    <div class="row">
      <${Field} label=${say("change-for")} value=${label} onChange=${setLabel}
        options=${[
    ["", say("every-question")],
    ...labels.map((each) => [each, say("question-number", { label: each })]),
  ]} />
      <${Field} label=${say("tolerance")} value=${own?.tolerance} options=${tolerances}
        onChange=${(value) => set("tolerance", value)} />
      <${Field} label=${say("points")} value=${own?.points} options=${points}
        onChange=${(value) => set("points", value)} />
      <${Field} label=${say("scale")} value=${marking.scale} options=${scaleOptions("as-printed")}
        onChange=${(value) => changeMarking(id, (all) => withField(all, "scale", value))} />
    </div>
  `;
}

function OneAnswer({ assignment, answer, onClose }) {
  const questions = useQuestions(assignment.id);
  return ui`
    <${Dialog} title=${say("change-mark")} onClose=${onClose}>
      <${Settling} assignment=${assignment} answer=${answer} questions=${questions} onDone=${onClose} />
    <//>
  `;
}

function MarksTable({ assignment, results }) {
  const [answer, setAnswer] = useState(/** @type {object?} */ (null));
  const { labels } = assignment;
  const hasGrades = results.some((each) => each.marks.length && each.grade);
  function row(result) {
    function cell(label) {
      const mark = result.marks.find((each) => each.label === label);
      const words = mark &&
        `${result.name} ${label}: ${say(`report.status-${mark.status}`)}, ${mark.typed}`;
      return ui`
        <td data-status=${mark?.status}>
          ${
        mark && ui`<button aria-label=${words} title=${mark.typed}
            onClick=${() => setAnswer({ result, mark })}>${SIGNS[mark.status]}</button>`
      }
        </td>
      `;
    }
    const totals = [
      `${number(result.score)} / ${number(result.outOf)}`,
      `${number(result.percent, 0)} %`,
      ...(hasGrades ? [result.grade] : []),
    ];
    return ui`
      <tr>
        <th scope="row">${result.name}</th>
        ${
      result.marks.length
        ? ui`${totals.map((each) => ui`<td class="total">${each}</td>`)}${labels.map(cell)}`
        : ui`<td class="total hint" colspan=${totals.length}>${say("report.missing")}</td>`
    }
      </tr>
    `;
  }
  const headings = [
    say("report.student"),
    say("points"),
    "%",
    ...(hasGrades ? [say("report.grade")] : []),
    ...labels,
  ];
  return ui`
    <div class="wide">
      <table class="marks">
        <thead><tr>${headings.map((each) => ui`<th scope="col">${each}</th>`)}</tr></thead>
        <tbody>${results.map(row)}</tbody>
      </table>
    </div>
    ${
    answer && ui`<${OneAnswer} assignment=${assignment} answer=${answer}
      onClose=${() => setAnswer(null)} />`
  }
  `;
}

/** @param {{assignment: import("../types.d.ts").Assignment, marks?: import("../../engine/calls.d.ts").ClassMarks, isBusy: boolean}} properties */
export function ResultsTab({ assignment, marks, isBusy }) {
  const graded = marks?.results.filter((each) => each.marks.length) ?? [];
  if (!marks || !graded.length) {
    return ui`<p class="card"
    aria-busy=${isBusy}>${say(isBusy ? "working" : "no-results")}</p>`;
  }
  const mean = number(graded.reduce((sum, each) => sum + each.percent, 0) / graded.length, 1);
  const waiting = graded.flatMap((each) => each.marks).filter((each) => each.status === "review");
  const warnings = [
    ["answers", "not-graded", marks.unknown.length + marks.troubles.length],
    ["review", "count-as-zero", waiting.filter((each) => !each.isUnseen).length],
    ["paper", "not-seen", waiting.filter((each) => each.isUnseen).length],
    ["answers", "has-notes", marks.notes.slice(FIRST_NOTES).length],
  ].filter(([, , count]) => count);
  const fit = (
    { target },
  ) => (target.style.height = `${target.contentDocument.documentElement.scrollHeight + 40}px`);
  return ui`
    <${MovedNotice} id=${assignment.id} marks=${marks} isBusy=${isBusy} />
    ${
    warnings.map(([tab, key, count]) =>
      ui`<p class="notes"><a
      href="#grade/${assignment.id}/${tab}">${say(key, { count })}</a></p>`
    )
  }
    <${Notes} texts=${marks.notes.slice(0, FIRST_NOTES)} />
    <div class="buttons">
      ${
    Object.keys(RESULTS).map((name, at) =>
      ui`
        <${Action} style=${at ? "" : "ss-main"}
          work=${() => downloadResult(assignment, name)}>${say(`download-${name}`)}<//>
      `
    )
  }
      <${Action} work=${() => followUp(assignment)}>${say("follow-up")}<//>
    </div>
    <section class="card" aria-busy=${isBusy}>
      <h2 aria-live="polite">${say("mean", { count: graded.length, mean })}</h2>
      <${Marking} assignment=${assignment} />
      <${MarksTable} assignment=${assignment} results=${marks.results} />
    </section>
    <${GradebookCard} assignment=${assignment} />
    <iframe class="card report" title=${say("class-report")} sandbox="allow-same-origin"
      srcdoc=${marks.report} onLoad=${fit}></iframe>
  `;
}
