// One assignment, with a tab for each step from printing to grades.
import { marksOf, saveToFile } from "../assignments.js";
import { Action, Fault, ui } from "../controls.js";
import { useLatest } from "../engine.js";
import { read } from "../storage.js";
import { say } from "../words.js";
import { AnswersTab } from "./answers.js";
import { GridTab } from "./grid.js";
import { aboutAssignment, KeepView } from "./keep.js";
import { PaperTab } from "./paper.js";
import { PrintTab } from "./print.js";
import { ResultsTab } from "./results.js";
import { doubtful, ReviewTab } from "./review.js";

const TABS = {
  print: PrintTab,
  paper: PaperTab,
  answers: AnswersTab,
  grid: GridTab,
  review: ReviewTab,
  results: ResultsTab,
};

function Steps({ assignment, tab }) {
  const { id, title, version, savedVersion } = assignment;
  const isTyping = ["paper", "grid"].includes(tab);
  const { value: marks, error, isBusy } = useLatest(
    () => marksOf(id),
    [version],
    isTyping ? 1500 : 150,
  );
  const waiting = {
    answers: marks ? marks.unknown.length + marks.troubles.length : 0,
    review: marks ? doubtful(marks, assignment.marking).length : 0,
    results: marks?.moved.length ?? 0,
  };
  const link = (name) =>
    ui`
      <a href="#grade/${id}/${name}" aria-current=${name === tab && "page"}>
        ${say(`tab-${name}`)}${
      waiting[name] > 0 && ui` <span
          class="badge urgent">${waiting[name]}</span>`
    }
      </a>
    `;
  return ui`
    <div class="heading">
      <div>
        <h1>${title}</h1>
        <p class="hint">${aboutAssignment(assignment)}</p>
      </div>
      <div class="buttons">
        ${version > savedVersion && ui`<span class="hint">${say("only-here")}</span>`}
        <${Action} work=${() => saveToFile(assignment)}>${say("save-file")}<//>
      </div>
    </div>
    <nav class="tabs" aria-label=${say("steps")}>${Object.keys(TABS).map(link)}</nav>
    <${Fault} text=${error} />
    <${TABS[tab]} assignment=${assignment} marks=${marks} isBusy=${isBusy} />
  `;
}

export function AssignmentView({ id, tab }) {
  const assignment = read("assignment", id);
  if (!assignment) return ui`<${KeepView} />`;
  return ui`<${Steps} assignment=${assignment} tab=${Object.hasOwn(TABS, tab) ? tab : "print"} />`;
}
