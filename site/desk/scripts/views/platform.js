// For a school's learning platform: practice goes in as a package, and grades as a gradebook.
import { useState } from "preact/hooks";
import { filesOf } from "../assignments.js";
import { Action, bytesOf, download, Drop, Notes, ui } from "../controls.js";
import { filesFor } from "../draft.js";
import { call } from "../engine.js";
import { inLanguage, say } from "../words.js";

/** @param {{draft: import("../types.d.ts").Draft}} properties */
export function ScormCard({ draft: { sheet, seed } }) {
  const [notes, setNotes] = useState([]);
  async function make() {
    const own = await filesFor(sheet);
    const { result, files } = await call("making/scorm", { sheet, seed }, own);
    setNotes(result);
    download(`${inLanguage(sheet.title, sheet.lang)} - SCORM.zip`, files["scorm.zip"]);
  }
  return ui`
    <section class="card">
      <h2>${say("scorm-title")}</h2>
      <p>${say("about-scorm")}</p>
      <${Notes} texts=${notes} />
      <${Action} work=${make} disabled=${!sheet.questions.length}>${say("download-scorm")}<//>
    </section>
  `;
}

export function GradebookCard({ assignment: { id, title } }) {
  const [notes, setNotes] = useState([]);
  async function fill([own]) {
    const file = `exported/${own.name.split("/").at(-1)}`;
    const sent = { ...await filesOf(id), [file]: await bytesOf(own) };
    const { result, files } = await call("grading/gradebook", { file }, sent);
    setNotes(result);
    download(`${title} - ${say("file-gradebook")}.csv`, files["gradebook.csv"]);
  }
  return ui`
    <section class="card">
      <h2>${say("gradebook-title")}</h2>
      <${Drop} label=${say("choose-gradebook")} onFiles=${fill}>${say("about-gradebook")}<//>
      <div role="status"><${Notes} texts=${notes} /></div>
    </section>
  `;
}
