// @ts-check
// Make: choose the questions and the students, see the page, and make the class set.
import { keepAssignment } from "../assignments.js";
import { hasContent } from "../class-lists.js";
import { allClasses, className, studentsOf, studentsToPrint } from "../classes.js";
import { Action } from "../controls.js";
import { changeDraft, contentOf, currentDraft, filesFor, newSeed, sheetToPrint } from "../draft.js";
import { call } from "../engine.js";
import { html } from "../html.js";
import { readOldLists } from "../old-classes.js";
import { read } from "../storage.js";
import { say } from "../words.js";
import { useReading } from "./class-list.js";
import { ScormCard } from "./platform.js";
import { Preview } from "./preview.js";
import { QuestionsCard } from "./questions.js";
import { SheetLook, SheetSettings } from "./settings.js";
import { groupsOf, saveNewListIfPlain, StudentsCard } from "./students.js";

/** @import { SchoolClass } from "../types.d.ts" */

/**
 * Make the draft into an assignment, and go to its downloads. The draft keeps its exercises, so
 * that another class can get the same ones, and gets new numbers.
 */
async function makeWorksheets() {
  await saveNewListIfPlain();
  await readOldLists();
  const draft = currentDraft();
  const sheet = await sheetToPrint(draft);
  const roster = draft.hasNames ? studentsToPrint(draft.classIds) : [];
  const spares = draft.hasNames ? draft.spares : 0;
  const values = { sheet, seed: draft.seed, roster, variants: groupsOf(draft), spares };
  const exerciseFiles = await filesFor(sheet);
  const { result, files } = await call("making/make", values, exerciseFiles);
  const notes = result.notes.map((note) => note.message);
  const classId = read("student", roster.at(0)?.uid ?? "")?.classId ?? "";
  const fields = { ...result.summary, notes, classId, draft: { ...draft, sheet, newList: null } };
  const id = await keepAssignment(fields, { ...exerciseFiles, ...files });
  await changeDraft({ seed: newSeed(), unedited: contentOf(draft.sheet) });
  location.hash = `#grade/${id}/print`;
}

/**
 * Return a line that says whom the sheets are for, so that no class gets them unnoticed.
 * @param {SchoolClass[]} classes
 * @param {number} newCount The number of students in the list that is not yet saved.
 */
function describeRecipients(classes, newCount) {
  const count = classes.reduce((sum, { id }) => sum + studentsOf(id).length, newCount);
  const names = classes.map(className);
  if (newCount) names.push(say("classes.the-new-list"));
  const students = say("students-found", { count });
  return say("classes.for-classes", { names: names.join(", "), students });
}

export function MakeView() {
  const draft = currentDraft();
  const { sheet, hasNames } = draft;
  const newList = hasNames ? draft.newList : null;
  const reading = useReading(newList);
  const newStudents = reading.value?.students ?? [];
  const ticked = allClasses().filter(
    ({ id }) => hasNames && draft.classIds.includes(id) && studentsOf(id).length > 0,
  );
  const firstClassIds = ticked.slice(0, 1).map(({ id }) => id);
  const firstStudent = studentsToPrint(firstClassIds).at(0) ?? newStudents.at(0) ?? null;
  const lacksNames = hasNames && !ticked.length && !hasContent(newList);
  const canMake = sheet.questions.length > 0 && !lacksNames;
  const usualLead = say(lacksNames ? "names-first" : "make-lead");
  const lead = ticked.length ? describeRecipients(ticked, newStudents.length) : usualLead;
  return html`
    <div class="heading sticky">
      <div>
        <h1>${say("make-title")}</h1>
        <p class="hint">${lead}</p>
      </div>
      <${Action} style="ss-main large" work=${makeWorksheets} disabled=${!canMake}>
        ${say("make")}
      <//>
    </div>
    <div class="columns">
      <div>
        <${QuestionsCard} draft=${draft} />
        <${StudentsCard} draft=${draft} reading=${reading} />
        <${SheetLook} sheet=${sheet} />
        <${SheetSettings} sheet=${sheet} />
        <${ScormCard} draft=${draft} />
      </div>
      <${Preview} draft=${draft} student=${firstStudent} variants=${groupsOf(draft)} />
    </div>
  `;
}
