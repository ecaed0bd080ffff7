// @ts-check
// Download what there is to print or to send out.
import { filesOf } from "../assignments.js";
import { Action, Notes } from "../controls.js";
import { download } from "../shared/download.js";
import { call } from "../engine.js";
import { html } from "../html.js";
import { readFile, writeFiles } from "../storage.js";
import { say } from "../words.js";

/** @import { Assignment } from "../types.d.ts" */
/** @import { TabProperties } from "./assignment.js" */
/** @typedef {{name: string, path: string, isMain?: boolean}} Handout */

/** @type {Handout[]} */
const HANDOUTS = [
  { name: "worksheets", path: "for-students/worksheets.pdf", isMain: true },
  { name: "key", path: "for-teacher/key.pdf" },
  { name: "solutions", path: "for-teacher/solutions.pdf" },
  { name: "homework", path: "for-students/homework.zip" },
];

/**
 * Print an assignment again, store all that this makes, and return it.
 * @param {string} id
 */
async function reprint(id) {
  const sent = await filesOf(id, ["assignment.json", "for-teacher/boxes.json"]);
  const { files } = await call("keeping/reprint", {}, sent);
  await writeFiles(id, files);
  return files;
}

/**
 * Download a handout. An assignment that was opened from a file is printed at the first need.
 * @param {Assignment} assignment
 * @param {Handout} handout
 */
async function downloadHandout({ id, title }, { name, path }) {
  const content = (await readFile(id, path)) ?? (await reprint(id))[path];
  const extension = path.slice(path.lastIndexOf("."));
  download(`${title} - ${say(`file-${name}`)}${extension}`, content);
}

/** @param {{assignment: Assignment, handout: Handout}} properties */
function HandoutCard({ assignment, handout }) {
  return html`
    <section class="card">
      <p>${say(`about-${handout.name}`)}</p>
      <${Action}
        style=${handout.isMain ? "ss-main" : ""}
        work=${() => downloadHandout(assignment, handout)}
      >
        ${say(`download-${handout.name}`)}
      <//>
    </section>
  `;
}

/** @param {TabProperties} properties */
export function PrintTab({ assignment }) {
  const mayHaveBlankBacks = assignment.draft?.sheet.sides !== "1";
  return html`
    <${Notes} texts=${assignment.notes} />
    <div class="cards">
      ${HANDOUTS.map(
        (handout) => html`
          <${HandoutCard} assignment=${assignment} handout=${handout} />
        `,
      )}
    </div>
    ${mayHaveBlankBacks &&
    html`
      <p class="hint">${say("blank-backs")}</p>
    `}
    <p class="hint">${say("may-be-cleared")}</p>
  `;
}
