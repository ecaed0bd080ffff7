// @ts-check
// Make: choose the questions and the students, see the page, and make the class set.
import { keepAssignment } from "../assignments.js";
import { hasContent } from "../class-lists.js";
import { studentsToPrint } from "../classes.js";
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

export function MakeView() {
  const draft = currentDraft();
  const { sheet, hasNames } = draft;
  const newList = hasNames ? draft.newList : null;
  const reading = useReading(newList);
  const ticked = hasNames ? studentsToPrint(draft.classIds) : [];
  const firstStudent = ticked.at(0) ?? reading.value?.students.at(0) ?? null;
  const lacksNames = hasNames && !ticked.length && !hasContent(newList);
  const canMake = sheet.questions.length > 0 && !lacksNames;
  return html`
    <div class="heading sticky">
      <div>
        <h1>${say("make-title")}</h1>
        <p class="hint">${say(lacksNames ? "names-first" : "make-lead")}</p>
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
