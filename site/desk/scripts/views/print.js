// Download what there is to print or to send out.
import { filesOf } from "../assignments.js";
import { Action, download, Notes, ui } from "../controls.js";
import { call } from "../engine.js";
import { readFile, writeFiles } from "../storage.js";
import { say } from "../words.js";

const HANDOUTS = {
  worksheets: "for-students/worksheets.pdf",
  key: "for-teacher/key.pdf",
  solutions: "for-teacher/solutions.pdf",
  homework: "for-students/homework.zip",
};

/** An assignment that was opened from a file is printed again at the first need. */
async function handout({ id, title }, name) {
  const path = HANDOUTS[name];
  if (!await readFile(id, path)) {
    const sent = await filesOf(id, ["assignment.json", "for-teacher/boxes.json"]);
    await writeFiles(id, (await call("keeping/reprint", {}, sent)).files);
  }
  download(`${title} - ${say(`file-${name}`)}${path.slice(-4)}`, await readFile(id, path));
}

export function PrintTab({ assignment }) {
  const card = (name, at) =>
    ui`
      <section class="card">
        <p>${say(`about-${name}`)}</p>
        <${Action} style=${at ? "" : "ss-main"}
          work=${() => handout(assignment, name)}>${say(`download-${name}`)}<//>
      </section>
    `;
  return ui`
    <${Notes} texts=${assignment.notes} />
    <div class="cards">${Object.keys(HANDOUTS).map(card)}</div>
    ${assignment.draft?.sheet.sides !== "1" && ui`<p class="hint">${say("blank-backs")}</p>`}
    <p class="hint">${say("may-be-cleared")}</p>
  `;
}
