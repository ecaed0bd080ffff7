// @ts-check
// Answer files: drop them, say what their columns hold, and whose the unknown names are.
import { changeAssignment, changeMarking } from "../assignments.js";
import { Drop, Field, Notes } from "../controls.js";
import { useLatest } from "../engine.js";
import { baseName, bytesOf, isSameContent } from "../files.js";
import { html } from "../html.js";
import { withField } from "../records.js";
import { fileNames, readFile, removeFiles, writeFiles } from "../storage.js";
import { MARKED, TYPED } from "../store/splitting.js";
import { say } from "../words.js";
import { ColumnsCard } from "./answer-columns.js";
import { OwnersCard } from "./answer-owners.js";

/** @import { FieldOption } from "../controls.js" */
/** @import { Assignment } from "../types.d.ts" */
/** @import { TabProperties } from "./assignment.js" */

/**
 * Tell whether the desk writes an answer file itself. It is not listed among the teacher's.
 * @param {string} path
 */
function isWrittenByDesk(path) {
  return path === TYPED || path === MARKED;
}

/**
 * Store an answer file, unless the very same is there already. It never replaces another of its
 * name, since every student's may be called "answers", but is numbered as "answers (1).csv".
 * @param {string} id
 * @param {File} file
 */
async function addFile(id, file) {
  const content = await bytesOf(file);
  for (let copy = 0; ; copy++) {
    const name = copy ? file.name.replace(/(\.\w+)?$/, ` (${copy})$1`) : file.name;
    const path = `answers/${name}`;
    const stored = await readFile(id, path);
    if (isSameContent(content, stored)) return;
    if (!stored && !isWrittenByDesk(path)) return writeFiles(id, { [path]: content });
  }
}

/**
 * Remove an answer file and what was said of its columns, if the teacher is sure.
 * @param {string} id
 * @param {string} path
 */
async function removeFile(id, path) {
  const name = baseName(path);
  if (!confirm(say("remove-file-sure", { name }))) return;
  await removeFiles(id, path);
  await changeMarking(id, (marking) => ({
    ...marking,
    columns: withField(marking.columns, name, ""),
  }));
}

/**
 * A choice of how answer files are read. The empty value leaves it as usual.
 * @param {{assignment: Assignment, name: "keep" | "dates", values: string[]}} properties
 */
function ReadingSetting({ assignment, name, values }) {
  /** @type {FieldOption[]} */
  const options = values.map((value) => [value, say(`${name}-${value || "usual"}`)]);
  /** @param {string} value */
  const choose = (value) =>
    changeMarking(assignment.id, (marking) => withField(marking, name, value));
  return html`
    <${Field}
      label=${say(name)}
      value=${assignment.marking[name]}
      options=${options}
      onChange=${choose}
    />
  `;
}

/** @param {{id: string, path: string}} properties */
function FileRow({ id, path }) {
  return html`
    <li>
      <span>${path.slice("answers/".length)}</span>
      <button class="quiet" onClick=${() => removeFile(id, path)}>${say("remove")}</button>
    </li>
  `;
}

/**
 * Lists the answer files that the teacher has added, if there are any.
 * @param {{assignment: Assignment}} properties
 */
function FilesCard({ assignment }) {
  const { id, version } = assignment;
  const { value: allPaths = [] } = useLatest(() => fileNames(id, "answers/"), [version]);
  const paths = allPaths.filter((path) => !isWrittenByDesk(path));
  if (!paths.length) return null;
  return html`
    <section class="card">
      <h2>${say("files")}</h2>
      <ul class="list">
        ${paths.map(
          (path) => html`
            <${FileRow} id=${id} path=${path} />
          `,
        )}
      </ul>
      <div class="row">
        <${ReadingSetting} assignment=${assignment} name="keep" values=${["", "first", "best"]} />
        <${ReadingSetting}
          assignment=${assignment}
          name="dates"
          values=${["", "day-first", "month-first"]}
        />
      </div>
    </section>
  `;
}

/** @param {{id: string, count: number}} properties */
function GradedCount({ id, count }) {
  if (!count) return null;
  return html`
    <p role="status" class="sound">
      ${say("graded", { count })}${" "}
      <a href="#grade/${id}/results">${say("see-results")}</a>
    </p>
  `;
}

/** @param {TabProperties} properties */
export function AnswersTab({ assignment, marks, isBusy }) {
  const gradedResults = marks?.results.filter((result) => result.marks.length) ?? [];

  /** @param {File[]} files */
  async function addFiles(files) {
    for (const file of files) await addFile(assignment.id, file);
    await changeAssignment(assignment.id);
  }

  return html`
    <div aria-busy=${isBusy}>
      <${Drop} label=${say("choose-answers")} multiple onFiles=${addFiles}>
        ${say("answers-hint")}
      <//>
      <${GradedCount} id=${assignment.id} count=${gradedResults.length} />
      <${Notes} style="notes urgent" texts=${marks?.troubles} />
      <${OwnersCard} assignment=${assignment} unknown=${marks?.unknown ?? []} />
      <${Notes} texts=${marks?.notes} />
      ${marks?.tables.map(
        (table) => html`
          <${ColumnsCard} assignment=${assignment} table=${table} />
        `,
      )}
      <${FilesCard} assignment=${assignment} />
    </div>
  `;
}
