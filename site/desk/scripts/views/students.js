// @ts-check
// Who gets a sheet: groups with no names, or a class, which is pasted or dropped and then kept.
import { PASTED } from "../assignments.js";
import { Choice, Drop, Fault, Field, Notes } from "../controls.js";
import { changeDraft } from "../draft.js";
import { call, useLatest } from "../engine.js";
import { baseName, bytesOf, textOf } from "../files.js";
import { html } from "../html.js";
import { newId } from "../records.js";
import { read, readAll, write } from "../storage.js";
import { say } from "../words.js";

/** @import { ClassList } from "../../engine/calls.d.ts" */
/** @import { FieldOption } from "../controls.js" */
/** @import { Draft, SchoolClass } from "../types.d.ts" */

const GROUP_LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const MOST_LETTERS_SPELT_OUT = 3;
const MOST_SPARES = 10;
const ROSTER_PAUSE = 400; // In milliseconds.
const MILLISECONDS_TO_DRAW = 50;

/**
 * Return the stored class, or an empty one with this id.
 * @param {string} id
 * @returns {Required<SchoolClass>}
 */
function classOrEmpty(id) {
  return { id, name: "", file: PASTED, data: "", names: [], ...read("class", id) };
}

/**
 * Change a class. It is stored only while it has a list or a name.
 * @param {string} id
 * @param {Partial<SchoolClass>} changes
 */
function changeClass(id, changes) {
  const changed = { ...classOrEmpty(id), ...changes };
  const isEmpty = !changed.data.length && !changed.name;
  return write("class", id, isEmpty ? null : changed);
}

/**
 * Return a class's name. One that has none is called after its first student.
 * @param {SchoolClass} schoolClass
 */
export function className({ name, names }) {
  return name || say("class-of", { name: names?.[0] ?? "…" });
}

/**
 * Have Python read a class's list, and store the names that it finds.
 * @param {Required<SchoolClass>} schoolClass
 */
async function readNames({ id, file, data }) {
  if (!data.length) return undefined;
  const { result } = await call("making/roster", { file }, { [file]: data });
  if (read("class", id)) changeClass(id, { names: result.names });
  return result;
}

/**
 * The box for pasting names, or the name of the file that they came in.
 * @param {{schoolClass: Required<SchoolClass>}} properties
 */
function RosterSource({ schoolClass: { id, file, data } }) {
  /** @param {string} text */
  const setPasted = (text) => changeClass(id, { data: text });
  const removeFile = () => changeClass(id, { file: PASTED, data: "", names: [] });
  if (file === PASTED) {
    return html`
      <${Field} label=${say("paste-names")} rows="5" value=${textOf(data)} onChange=${setPasted} />
    `;
  }
  return html`
    <p>
      ${file}${" "}
      <button class="quiet" onClick=${removeFile}>${say("remove")}</button>
    </p>
  `;
}

/** @param {{list: ClassList}} properties */
function FoundNames({ list }) {
  return html`
    <details>
      <summary>${say("students-found", { count: list.names.length })}</summary>
      <p>${list.names.join("; ")}</p>
    </details>
    <${Notes} texts=${list.notes} />
  `;
}

/** @param {{id: string}} properties */
function Roster({ id }) {
  const schoolClass = classOrEmpty(id);
  const { name, file, data } = schoolClass;
  // A file may be large, so its name and length stand in for it.
  const inputs = [file, file === PASTED ? data : data.length];
  const { value: list, error } = useLatest(() => readNames(schoolClass), inputs, ROSTER_PAUSE);

  /** @param {File[]} files */
  async function takeFile([roster]) {
    await changeClass(id, {
      file: baseName(roster.name),
      data: await bytesOf(roster),
      name: name || roster.name.replace(/\.\w+$/, ""),
    });
  }

  /** @param {string} text */
  const rename = (text) => changeClass(id, { name: text });
  return html`
    <${RosterSource} schoolClass=${schoolClass} />
    <${Drop} label=${say("choose-roster")} onFiles=${takeFile}>${say("roster-hint")}<//>
    <${Fault} text=${error} />
    ${list &&
    html`
      <${FoundNames} list=${list} />
    `}
    <${Field} label=${say("class-name")} value=${name} maxlength="80" onChange=${rename} />
  `;
}

/**
 * Name so many groups, as "A, B" or as "A–F".
 * @param {number} count
 */
function groupNames(count) {
  const letters = GROUP_LETTERS.slice(0, count);
  return count <= MOST_LETTERS_SPELT_OUT ? letters.join(", ") : `A–${letters.at(-1)}`;
}

/** @param {{groups: number}} properties */
function GroupsField({ groups }) {
  /** @type {FieldOption[]} */
  const options = GROUP_LETTERS.map((_, index) => [index + 1, groupNames(index + 1)]);
  /** @param {string} count */
  const choose = (count) => changeDraft({ groups: Number(count) });
  return html`
    <${Field} label=${say("groups")} value=${groups} options=${options} onChange=${choose} />
  `;
}

/** @param {{spares: number}} properties */
function SparesField({ spares }) {
  /** @type {FieldOption[]} */
  const options = Array.from({ length: MOST_SPARES + 1 }, (_, count) => [count, String(count)]);
  /** @param {string} count */
  const choose = (count) => changeDraft({ spares: Number(count) });
  return html`
    <${Field} label=${say("spares")} value=${spares} options=${options} onChange=${choose} />
  `;
}

/**
 * The list of classes, which is hidden until there is something to choose.
 * @param {{classId: string}} properties
 */
function ClassField({ classId }) {
  const classes = readAll("class");
  if (!classes.some(({ id, names }) => id !== classId || names?.length)) return null;
  /** @type {FieldOption[]} */
  const options = classes.map((schoolClass) => [schoolClass.id, className(schoolClass)]);
  options.push(["", say("new-class")]);
  /** @param {string} id */
  const choose = (id) => changeDraft({ classId: id || newId() });
  const value = read("class", classId) ? classId : "";
  return html`
    <${Field} label=${say("class")} value=${value} options=${options} onChange=${choose} />
  `;
}

/** @param {{draft: Draft}} properties */
function NamedStudents({ draft: { classId, groups, sharesGroups, spares } }) {
  /** @param {boolean} isChecked */
  const setSharing = (isChecked) => changeDraft({ sharesGroups: isChecked });
  return html`
    <${ClassField} classId=${classId} />
    <${Roster} key=${classId} id=${classId} />
    <div class="row">
      <${SparesField} spares=${spares} />
      ${sharesGroups &&
      html`
        <${GroupsField} groups=${groups} />
      `}
    </div>
    <${Choice} type="checkbox" checked=${sharesGroups} onChange=${setSharing}>
      ${say("share-groups")}
    <//>
  `;
}

/** Give the draft the first class or a new one, and bring the fields for its names into view. */
function chooseNames() {
  changeDraft({ classId: readAll("class").at(0)?.id ?? newId() });
  const showCard = () => document.getElementById("students")?.scrollIntoView({ block: "center" });
  setTimeout(showCard, MILLISECONDS_TO_DRAW);
}

/** @param {{draft: Draft}} properties */
export function StudentsCard({ draft }) {
  const hasNames = draft.classId !== "";
  return html`
    <section class="card" id="students">
      <h2>${say("students")}</h2>
      <div class="row">
        <${Choice} name="who" checked=${!hasNames} onChange=${() => changeDraft({ classId: "" })}>
          ${say("just-groups")}
        <//>
        <${Choice} name="who" checked=${hasNames} onChange=${chooseNames}>${say("by-name")}<//>
      </div>
      ${hasNames &&
      html`
        <${NamedStudents} draft=${draft} />
      `}
      ${!hasNames &&
      html`
        <${GroupsField} groups=${draft.groups} />
      `}
    </section>
  `;
}
