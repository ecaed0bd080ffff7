// @ts-check
// Shows what each column of an answer file was taken to hold, and lets the teacher say otherwise.
import { changeMarking } from "../assignments.js";
import { Field } from "../controls.js";
import { html } from "../html.js";
import { say } from "../words.js";

/** @import { ClassMarks } from "../../engine/calls.d.ts" */
/** @import { FieldOption } from "../controls.js" */
/** @import { Assignment } from "../types.d.ts" */
/** @typedef {ClassMarks["tables"][number]} AnswerTable */

// What a column may hold, besides the answers to one question.
const ROLES = [
  "name",
  "first",
  "last",
  "id",
  "email",
  "sheet",
  "time",
  "question",
  "answer",
  "ignore",
];

// These keep the card readable, whatever the file holds.
const MOST_COLUMNS = 300;
const LONGEST_HEADING = 60;
const LONGEST_EXAMPLE = 40;

/**
 * Return the roles to choose from, with the present one first if it is not a usual one.
 * @param {string[]} labels
 * @param {string} presentRole
 * @returns {FieldOption[]}
 */
function roleOptions(labels, presentRole) {
  /** @type {FieldOption[]} */
  const options = [];
  if (!labels.includes(presentRole) && !ROLES.includes(presentRole)) {
    const isLikeALabel = /^\d/.test(presentRole);
    options.push([presentRole, isLikeALabel ? `${presentRole}?` : say("role-other")]);
  }
  for (const label of labels) options.push([label, say("question-number", { label })]);
  for (const role of ROLES) options.push([role, say(`role-${role}`)]);
  return options;
}

/** @param {{assignment: Assignment, table: AnswerTable, index: number}} properties */
function ColumnField({ assignment, table, index }) {
  const heading = table.headings[index];
  const example = table.first_row.at(index);
  if (!heading && !example) return null;
  const columnName = `#${index + 1}`;
  const chosenRole = assignment.marking.columns?.[table.file]?.[columnName];
  const role = chosenRole ?? table.roles[index] ?? "ignore";

  /** @param {string} newRole */
  function choose(newRole) {
    changeMarking(assignment.id, (marking) => {
      const roles = { ...marking.columns?.[table.file], [columnName]: newRole };
      return { ...marking, columns: { ...marking.columns, [table.file]: roles } };
    });
  }

  return html`
    <${Field}
      label=${heading.slice(0, LONGEST_HEADING) || columnName}
      hint=${example?.slice(0, LONGEST_EXAMPLE)}
      value=${role}
      style=${role === "ignore" ? "unused" : ""}
      options=${roleOptions(assignment.labels, role)}
      onChange=${choose}
    />
  `;
}

/** @param {{assignment: Assignment, table: AnswerTable}} properties */
export function ColumnsCard({ assignment, table }) {
  const indexes = [...table.headings.keys()].slice(0, MOST_COLUMNS);
  return html`
    <section class="card">
      <h2>${say("columns-of", { name: table.file })}</h2>
      <div class="row">
        ${indexes.map(
          (index) => html`
            <${ColumnField} assignment=${assignment} table=${table} index=${index} />
          `,
        )}
      </div>
    </section>
  `;
}
