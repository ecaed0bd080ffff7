// @ts-check
// The form that takes a pasted or dropped list, and shows what saving it would do.
import { hasContent, PASTED, plansFor, readList, savePlans } from "../class-lists.js";
import { allClasses, className, freeClassName } from "../classes.js";
import { Action, Choice, Drop, Fault, Field, Notes } from "../controls.js";
import { useLatest } from "../engine.js";
import { baseName, bytesOf, textOf } from "../files.js";
import { html } from "../html.js";
import { nameKey } from "../matching-students.js";
import { undoable } from "../undo.js";
import { say } from "../words.js";

/** @import { ClassList } from "../../engine/calls.d.ts" */
/** @import { Plan } from "../class-lists.js" */
/** @import { FieldOption } from "../controls.js" */
/** @import { NewList } from "../types.d.ts" */
/** @typedef {{value?: ClassList | null, error: string, isBusy: boolean}} Reading */
/** @typedef {{list: NewList, onChange: (list: NewList) => unknown}} ListProperties */

const TYPING_PAUSE = 400; // In milliseconds.

/**
 * Return the latest reading of a list.
 * @param {NewList | null} list
 * @returns {Reading}
 */
export function useReading(list) {
  const filled = hasContent(list) ? list : null;
  // A file may be large, so a sum of its bytes stands in for it.
  const content = typeof filled?.data === "object" ? checksum(filled.data) : filled?.data;
  const work = async () => filled && (await readList(filled));
  const reading = useLatest(work, [filled?.file, content], TYPING_PAUSE);
  return filled ? reading : { error: "", isBusy: false };
}

/** @param {Uint8Array} bytes */
function checksum(bytes) {
  return bytes.reduce((sum, byte) => (sum * 31 + byte) | 0, 0);
}

/** @param {{name: string}[]} people */
function namesOf(people) {
  return people.map((person) => person.name).join("; ");
}

/**
 * The box for pasting names and the place to drop a file, or the name of the file that was dropped.
 * @param {ListProperties} properties
 */
function ListSource({ list, onChange }) {
  /** @param {string} data */
  const paste = (data) => onChange({ ...list, data });
  const removeFile = () => onChange({ file: PASTED, data: "", name: list.name });

  /** @param {File[]} files */
  async function takeFile([file]) {
    await onChange({ file: baseName(file.name), data: await bytesOf(file), name: list.name });
  }

  const box = html`
    <${Field} label=${say("paste-names")} rows="5" value=${textOf(list.data)} onChange=${paste} />
  `;
  const fileLine = html`
    <p>
      ${list.file}${" "}
      <button class="quiet" onClick=${removeFile}>${say("remove")}</button>
    </p>
  `;
  return html`
    ${list.file === PASTED ? box : fileLine}
    <${Drop} label=${say("choose-roster")} onFiles=${takeFile}>${say("roster-hint")}<//>
  `;
}

/**
 * Return sentences on who is new to the class that a plan adds to, and on namesakes.
 * @param {Plan} plan
 */
function sentencesOf({ target, people, newcomers, unlisted }) {
  const sentences = [];
  if (target && newcomers.length) {
    const values = { count: newcomers.length, names: namesOf(newcomers) };
    sentences.push(say("classes.newcomers", values));
  }
  if (target && !newcomers.length) sentences.push(say("classes.nobody-new"));
  if (unlisted.length) {
    sentences.push(say("classes.unlisted", { count: unlisted.length, names: namesOf(unlisted) }));
  }
  const byName = Map.groupBy(people, (person) => nameKey(person.name));
  const repeated = [...byName.values()].flatMap((namesakes) => namesakes.slice(1, 2));
  if (repeated.length) sentences.push(say("classes.listed-twice", { names: namesOf(repeated) }));
  return sentences;
}

/** @param {{plan: Plan} & ListProperties} properties */
function PlanRow({ plan, list, onChange }) {
  const { listedClass, name, people, target } = plan;
  const count = say("students-found", { count: people.length });
  const newName = freeClassName(name);
  /** @type {FieldOption[]} */
  const options = [["", newName ? say("classes.as-new", { name: newName }) : say("new-class")]];
  for (const schoolClass of allClasses()) {
    options.push([schoolClass.id, say("classes.add-to", { name: className(schoolClass) })]);
  }
  /** @param {string} id */
  const choose = (id) => onChange({ ...list, targets: { ...list.targets, [listedClass]: id } });
  const label = listedClass ? say("classes.where-named", { name }) : say("classes.where");
  const targetField = html`
    <${Field} label=${label} value=${target?.id} options=${options} onChange=${choose} />
  `;
  return html`
    <li>
      <details>
        <summary>${listedClass ? `${name} · ${count}` : count}</summary>
        <p>${namesOf(people)}</p>
      </details>
      ${options.length > 1 && targetField}
      <${Notes} texts=${sentencesOf(plan)} />
    </li>
  `;
}

/**
 * @param {object} properties
 * @param {NewList} properties.list
 * @param {Reading} properties.reading It comes from `useReading`.
 * @param {(list: NewList) => unknown} properties.onChange
 * @param {(classIds: string[]) => unknown} properties.onSaved
 * @param {() => unknown} [properties.onCancel]
 * @param {string} [properties.openClassId] The class that the names are most likely meant for.
 */
export function ClassListForm({ list, reading, onChange, onSaved, onCancel, openClassId }) {
  const students = reading.value?.students ?? [];
  const plans = plansFor(list, students, openClassId);
  const namesSeveralClasses = new Set(students.map((student) => student.school_class)).size > 1;
  const isOneNewClass = plans.length ? plans.length === 1 && !plans[0].target : !openClassId;

  async function save() {
    const count = plans.flatMap((plan) => plan.newcomers).length;
    await undoable(say("classes.were-added", { count }), async () =>
      onSaved(await savePlans(plans)),
    );
  }

  /** @param {string} name */
  const setName = (name) => onChange({ ...list, name });
  /** @param {boolean} isOneClass */
  const setOneClass = (isOneClass) => onChange({ ...list, isOneClass });
  const oneClassChoice = html`
    <${Choice} type="checkbox" checked=${Boolean(list.isOneClass)} onChange=${setOneClass}>
      ${say("classes.as-one-class")}
    <//>
  `;
  const nameField = html`
    <${Field}
      label=${say("class-name")}
      value=${list.name}
      placeholder=${plans.at(0)?.name ?? ""}
      maxlength="80"
      onChange=${setName}
    />
  `;
  const cancelButton = html`
    <button class="quiet" onClick=${onCancel}>${say("classes.cancel")}</button>
  `;
  return html`
    <div class="class-list" aria-busy=${reading.isBusy}>
      <${ListSource} list=${list} onChange=${onChange} />
      <${Fault} text=${reading.error} />
      <${Notes} texts=${reading.value?.notes} />
      <ul class="plans">
        ${plans.map(
          (plan) => html`
            <${PlanRow} key=${plan.listedClass} plan=${plan} list=${list} onChange=${onChange} />
          `,
        )}
      </ul>
      ${namesSeveralClasses && oneClassChoice} ${isOneNewClass && nameField}
      <div class="buttons">
        <${Action} work=${save} disabled=${reading.isBusy || !plans.length}>
          ${say(plans.length > 1 ? "classes.save-classes" : "classes.save-class")}
        <//>
        ${onCancel && cancelButton}
      </div>
    </div>
  `;
}
