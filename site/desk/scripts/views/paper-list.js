// @ts-check
// An assignment's papers, class by class, with what can be done for each student.
import { useState } from "preact/hooks";
import { Action, Choice, Dialog, Fault, Notes } from "../controls.js";
import { useLatest } from "../engine.js";
import { html } from "../html.js";
import { downloadSheets, giveMakeUp, questionsOf, setLargePrint, setLeftOff } from "../printing.js";
import { lang, number, say } from "../words.js";
import { LateStudentsDialog } from "./late-students.js";

/** @import { ListedStudent, PageNote } from "../../engine/calls.d.ts" */
/** @import { Assignment } from "../types.d.ts" */
/** @typedef {{kind: "add" | "shorter" | "make-up", student: number}} OpenDialog */

/**
 * @typedef {object} DialogProperties
 * @property {Assignment} assignment
 * @property {number} student Their place in the assignment's list.
 * @property {(notes: PageNote[]) => void} onDone
 * @property {() => void} onClose
 */

/**
 * Return the name of each class as it was printed, with its students' places in the list.
 * @param {ListedStudent[]} students
 */
function byClass(students) {
  /** @type {Map<string, number[]>} */
  const places = new Map();
  for (const [place, { school_class: name = "" }] of students.entries()) {
    places.set(name, [...(places.get(name) ?? []), place]);
  }
  const { compare } = new Intl.Collator(lang, { numeric: true });
  return [...places].sort(([one], [other]) => Number(!one) - Number(!other) || compare(one, other));
}

/**
 * Return the words for each way in which a student's paper differs from the usual.
 * @param {ListedStudent} student
 */
function differencesOf(student) {
  const words = [];
  if (student.earlier_sheets) words.push(say("printing.is-make-up"));
  if (student.has_large_print) words.push(say("printing.is-large"));
  if (student.left_off) {
    words.push(say("printing.is-shorter", { numbers: student.left_off.join(", ") }));
  }
  return words;
}

/** @param {DialogProperties} properties */
function ShorterDialog({ assignment, student, onDone, onClose }) {
  const { name, left_off: leftOffBefore = [] } = assignment.students[student];
  const [leftOff, setChosen] = useState(leftOffBefore);
  const { value, error } = useLatest(() => questionsOf(assignment.id, student), [student], 0);
  const questions = value ?? [];
  const kept = questions.filter((question) => !leftOff.includes(question.number));

  /**
   * @param {number} question
   * @param {boolean} isKept
   */
  function choose(question, isKept) {
    const others = leftOff.filter((other) => other !== question);
    setChosen(isKept ? others : [...others, question]);
  }

  async function save() {
    onDone(await setLeftOff(assignment, student, leftOff));
  }

  return html`
    <${Dialog}
      title=${say("printing.shorter-for", { name })}
      style="paper-change"
      onClose=${onClose}
    >
      <p>${say("printing.about-shorter")}</p>
      <${Fault} text=${error} />
      <fieldset aria-busy=${!value}>
        <legend>${say(value ? "printing.questions-kept" : "printing.loading")}</legend>
        ${questions.map(
          (question) => html`
            <${Choice}
              type="checkbox"
              checked=${!leftOff.includes(question.number)}
              onChange=${(/** @type {boolean} */ isKept) => choose(question.number, isKept)}
            >
              ${say("printing.question", { ...question, points: number(question.points) })}
            <//>
          `,
        )}
      </fieldset>
      <${Action} style="ss-main" disabled=${!kept.length} work=${save}>
        ${say("printing.save-and-download")}
      <//>
    <//>
  `;
}

/** @param {DialogProperties} properties */
function MakeUpDialog({ assignment, student, onDone, onClose }) {
  const { name } = assignment.students[student];

  async function make() {
    onDone(await giveMakeUp(assignment, student));
  }

  return html`
    <${Dialog}
      title=${say("printing.make-up-for", { name })}
      style="paper-change"
      onClose=${onClose}
    >
      <p>${say("printing.about-make-up")}</p>
      <p class="hint">${say("printing.make-up-or-reprint")}</p>
      <${Action} style="ss-main" work=${make}>${say("printing.make-and-download")}<//>
    <//>
  `;
}

/**
 * @param {object} properties
 * @param {Assignment} properties.assignment
 * @param {number} properties.student
 * @param {(dialog: OpenDialog) => void} properties.onOpen
 */
function PaperRow({ assignment, student, onOpen }) {
  const listed = assignment.students[student];
  const isLarge = Boolean(listed.has_large_print);
  const group = assignment.sheets.find((sheet) => sheet.code === listed.sheet)?.group;
  const sheet = group ? say("printing.group", { group, code: listed.sheet }) : listed.sheet;
  return html`
    <tr>
      <th scope="row">
        ${[listed.name, listed.detail].filter(Boolean).join(" · ")}
        ${differencesOf(listed).map(
          (words) => html`
            ${" "}
            <span class="badge">${words}</span>
          `,
        )}
      </th>
      <td class="sheet-code">${sheet}</td>
      <td>
        <div class="paper-actions">
          <${Action} style="quiet" work=${() => downloadSheets(assignment, [student], listed.name)}>
            ${say("printing.reprint")}
          <//>
          <${Action} style="quiet" work=${() => setLargePrint(assignment, student, !isLarge)}>
            ${say(isLarge ? "printing.usual-print" : "printing.large-print")}
          <//>
          <button type="button" class="quiet" onClick=${() => onOpen({ kind: "shorter", student })}>
            ${say("printing.shorter")}
          </button>
          <button type="button" class="quiet" onClick=${() => onOpen({ kind: "make-up", student })}>
            ${say("printing.make-up")}
          </button>
        </div>
      </td>
    </tr>
  `;
}

/**
 * @param {object} properties
 * @param {Assignment} properties.assignment
 * @param {string} properties.name
 * @param {number[]} properties.students
 * @param {(dialog: OpenDialog) => void} properties.onOpen
 */
function ClassPapers({ assignment, name, students, onOpen }) {
  const isOneOfSeveral = students.length < assignment.students.length;
  const title = name || say(isOneOfSeveral ? "printing.no-class" : "printing.students");
  return html`
    <section class="card class-papers">
      <div class="heading">
        <h3>
          ${title}${" "}
          <span class="hint">${say("printing.count", { count: students.length })}</span>
        </h3>
        ${isOneOfSeveral &&
        html`
          <${Action} work=${() => downloadSheets(assignment, students, title)}>
            ${say("printing.download-class", { name: title })}
          <//>
        `}
      </div>
      <table aria-label=${title}>
        <tbody>
          ${students.map(
            (student) => html`
              <${PaperRow}
                key=${student}
                assignment=${assignment}
                student=${student}
                onOpen=${onOpen}
              />
            `,
          )}
        </tbody>
      </table>
    </section>
  `;
}

/** @param {{assignment: Assignment}} properties */
export function PaperList({ assignment }) {
  const [dialog, setDialog] = useState(/** @type {OpenDialog | null} */ (null));
  const [notes, setNotes] = useState(/** @type {PageNote[] | null} */ (null));
  const close = () => setDialog(null);
  const dialogs = { add: LateStudentsDialog, shorter: ShorterDialog, "make-up": MakeUpDialog };

  /** @param {PageNote[]} newNotes */
  function finish(newNotes) {
    setNotes(newNotes.length ? newNotes : null);
    close();
  }

  return html`
    <div class="heading papers-heading">
      <div>
        <h2>${say("printing.papers")}</h2>
        <p class="hint">
          ${say(assignment.students.length ? "printing.about-papers" : "printing.nameless")}
        </p>
      </div>
      <button type="button" onClick=${() => setDialog({ kind: "add", student: 0 })}>
        ${say("printing.add")}
      </button>
    </div>
    ${byClass(assignment.students).map(
      ([name, students]) => html`
        <${ClassPapers}
          key=${name}
          assignment=${assignment}
          name=${name}
          students=${students}
          onOpen=${setDialog}
        />
      `,
    )}
    ${dialog &&
    html`
      <${dialogs[dialog.kind]}
        assignment=${assignment}
        student=${dialog.student}
        onDone=${finish}
        onClose=${close}
      />
    `}
    ${notes &&
    html`
      <${Dialog}
        title=${say("printing.about-new")}
        style="paper-change"
        onClose=${() => setNotes(null)}
      >
        <${Notes} texts=${notes} />
      <//>
    `}
  `;
}
