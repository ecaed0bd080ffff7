// @ts-check
// Make: choose the questions and the students, see the page, and make the class set.
import { useState } from "preact/hooks";
import { keepAssignment } from "../assignments.js";
import { Action, Fault } from "../controls.js";
import { changeDraft, currentDraft, filesFor, newSeed } from "../draft.js";
import { call, engine, useLatest } from "../engine.js";
import { html } from "../html.js";
import { openPdf } from "../pdf.js";
import { read } from "../storage.js";
import { say } from "../words.js";
import { BankDialog } from "./bank.js";
import { ScormCard } from "./platform.js";
import { QuestionsCard } from "./questions.js";
import { SheetSettings } from "./settings.js";
import { StudentsCard } from "./students.js";

/** @import { Files } from "../../engine/messages.d.ts" */
/** @import { Draft } from "../types.d.ts" */

/**
 * @typedef {object} Recipients Whom the sheets are for, in the terms of `sigsheet assign`.
 * @property {string | null} roster The name of the class list, which is among `files`.
 * @property {Files} files
 * @property {number | null} variants The number of groups, unless each student has their own sheet.
 * @property {number} spares
 * @property {string} firstName
 */

const PREVIEW_PIXELS = 1500; // This is sharp at half the width of a dense screen.
const MOST_PREVIEW_PAGES = 6;
const PREVIEW_PAUSE = 500; // In milliseconds.

/**
 * @param {Draft} draft
 * @returns {Recipients}
 */
function recipientsOf({ classId, groups, sharesGroups, spares }) {
  const schoolClass = read("class", classId);
  if (!schoolClass?.file)
    return { roster: null, files: {}, variants: groups, spares: 0, firstName: "" };
  return {
    roster: schoolClass.file,
    files: { [schoolClass.file]: schoolClass.data ?? "" },
    variants: sharesGroups ? groups : null,
    spares,
    firstName: schoolClass.names?.[0] ?? "",
  };
}

/**
 * Print the first sheet, and return the addresses of pictures of its pages.
 * @param {Draft} draft
 * @param {Recipients} recipients
 */
async function drawPreview({ sheet, seed }, { firstName, variants }) {
  if (!sheet.questions.length) return [];
  const values = { sheet, seed, name: firstName, variants };
  const { files } = await call("making/preview", values, await filesFor(sheet));
  const pdf = await openPdf(files["preview.pdf"]);
  const pictures = [];
  for (let page = 1; page <= Math.min(pdf.count, MOST_PREVIEW_PAGES); page++) {
    const canvas = await pdf.draw(page, PREVIEW_PIXELS);
    pictures.push(canvas.toDataURL());
  }
  await pdf.close();
  return pictures;
}

/** @param {{draft: Draft}} properties */
function Preview({ draft }) {
  const recipients = recipientsOf(draft);
  const inputs = [draft.sheet, draft.seed, recipients.firstName, Boolean(recipients.variants)];
  const preview = useLatest(() => drawPreview(draft, recipients), inputs, PREVIEW_PAUSE);
  const pictures = preview.value ?? [];
  const isEmpty = !pictures.length && !preview.error;
  const whyEmpty = engine.isReady && !preview.isBusy ? "no-questions" : "preview-soon";
  return html`
    <section class="preview" tabindex="0" aria-labelledby="preview" aria-busy=${preview.isBusy}>
      <div class="heading">
        <h2 id="preview">${say("preview")}</h2>
        <button class="quiet" onClick=${() => changeDraft({ seed: newSeed() })}>
          ${say("other-numbers")}
        </button>
      </div>
      <${Fault} text=${preview.error} />
      ${pictures.map(
        (picture, index) => html`
          <img class="page" src=${picture} alt=${say("page-of", { number: index + 1 })} />
        `,
      )}
      ${isEmpty &&
      html`
        <div class="page empty">${say(whyEmpty)}</div>
      `}
    </section>
  `;
}

/** Make the draft into an assignment, and go to its downloads. The draft gets new numbers. */
async function makeWorksheets() {
  const draft = currentDraft();
  const { sheet, seed, classId } = draft;
  const { variants, spares, roster, files: rosterFiles } = recipientsOf(draft);
  const exerciseFiles = await filesFor(sheet);
  const values = { sheet, seed, roster, variants, spares };
  const { result, files } = await call("making/make", values, { ...exerciseFiles, ...rosterFiles });
  const notes = result.notes.map((note) => note.message);
  const fields = { ...result.summary, notes, classId, draft };
  const id = await keepAssignment(fields, { ...exerciseFiles, ...files });
  changeDraft({ seed: newSeed() });
  location.hash = `#grade/${id}/print`;
}

export function MakeView() {
  const [isBrowsing, setBrowsing] = useState(false);
  const draft = currentDraft();
  const { sheet } = draft;
  const lacksNames = draft.classId !== "" && !read("class", draft.classId);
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
        <${QuestionsCard} draft=${draft} onBrowse=${() => setBrowsing(true)} />
        <${StudentsCard} draft=${draft} />
        <${SheetSettings} sheet=${sheet} />
        <${ScormCard} draft=${draft} />
      </div>
      <${Preview} draft=${draft} />
    </div>
    ${isBrowsing &&
    html`
      <${BankDialog} sheet=${sheet} onClose=${() => setBrowsing(false)} />
    `}
  `;
}
