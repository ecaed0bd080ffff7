// @ts-check
// For a school's learning platform: practice goes in as a package, and grades as a gradebook.
import { useState } from "preact/hooks";
import { filesOf } from "../assignments.js";
import { Action, Drop, Notes } from "../controls.js";
import { download } from "../shared/download.js";
import { filesFor } from "../draft.js";
import { call } from "../engine.js";
import { baseName, bytesOf } from "../files.js";
import { html } from "../html.js";
import { inLanguage, say } from "../words.js";

/** @import { PageNote } from "../../engine/calls.d.ts" */
/** @import { Assignment, Draft } from "../types.d.ts" */

/** @param {{draft: Draft}} properties */
export function ScormCard({ draft: { sheet, seed } }) {
  const [notes, setNotes] = useState(/** @type {PageNote[]} */ ([]));

  async function downloadPackage() {
    const { result, files } = await call("making/scorm", { sheet, seed }, await filesFor(sheet));
    setNotes(result);
    download(`${inLanguage(sheet.title, sheet.lang)} - SCORM.zip`, files["scorm.zip"]);
  }

  return html`
    <section class="card">
      <h2>${say("scorm-title")}</h2>
      <p>${say("about-scorm")}</p>
      <${Notes} texts=${notes} />
      <${Action} work=${downloadPackage} disabled=${!sheet.questions.length}>
        ${say("download-scorm")}
      <//>
    </section>
  `;
}

/** @param {{assignment: Assignment}} properties */
export function GradebookCard({ assignment: { id, title } }) {
  const [notes, setNotes] = useState(/** @type {PageNote[]} */ ([]));

  /**
   * Download the platform's exported gradebook with this assignment's points added.
   * @param {File[]} chosenFiles
   */
  async function fillGradebook([exported]) {
    const file = `exported/${baseName(exported.name)}`;
    const sent = await filesOf(id);
    sent[file] = await bytesOf(exported);
    const { result, files } = await call("grading/gradebook", { file }, sent);
    setNotes(result);
    download(`${title} - ${say("file-gradebook")}.csv`, files["gradebook.csv"]);
  }

  return html`
    <section class="card">
      <h2>${say("gradebook-title")}</h2>
      <${Drop} label=${say("choose-gradebook")} onFiles=${fillGradebook}>
        ${say("about-gradebook")}
      <//>
      <div role="status"><${Notes} texts=${notes} /></div>
    </section>
  `;
}
