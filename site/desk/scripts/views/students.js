// @ts-check
// Who gets a sheet: groups with no names, or the classes that are ticked, or a list that is pasted.
import { Refusal } from "../../engine/client.js";
import { emptyList, hasContent, plansFor, readList, savePlans } from "../class-lists.js";
import { allClasses, className, studentsOf } from "../classes.js";
import { Choice, Field } from "../controls.js";
import { changeDraft, currentDraft } from "../draft.js";
import { html } from "../html.js";
import { noteOf, say } from "../words.js";
import { ClassListForm } from "./class-list.js";

/** @import { FieldOption } from "../controls.js" */
/** @import { Draft, NewList, SchoolClass } from "../types.d.ts" */
/** @import { Reading } from "./class-list.js" */

const GROUP_LETTERS = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const MOST_LETTERS_SPELT_OUT = 3;
const MOST_SPARES = 10;
const MILLISECONDS_TO_DRAW = 50;

/**
 * Return the number of groups, or null if each student has a sheet of their own.
 * @param {Required<Draft>} draft
 */
export function groupsOf({ hasNames, sharesGroups, groups }) {
  return hasNames && !sharesGroups ? null : groups;
}

/**
 * Tick the classes that the draft's list was saved as, and put that list away.
 * @param {string[]} savedIds
 */
function tickSaved(savedIds) {
  const classIds = [...new Set([...currentDraft().classIds, ...savedIds])];
  return changeDraft({ classIds, newList: null });
}

/**
 * Save the draft's list as classes. Refuse if it differs from a class that it would be added to,
 * since the teacher must see who is new there, and who else would get a sheet.
 */
export async function saveNewListIfPlain() {
  const { hasNames, newList } = currentDraft();
  if (!hasNames || !newList || !hasContent(newList)) return;
  const plans = plansFor(newList, (await readList(newList)).students);
  if (plans.some((plan) => plan.target && (plan.newcomers.length || plan.unlisted.length))) {
    showCard();
    throw new Refusal(noteOf("check-list-first"));
  }
  await tickSaved(await savePlans(plans));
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

/** @param {{schoolClass: SchoolClass, classIds: string[]}} properties */
function ClassTick({ schoolClass, classIds }) {
  const { id } = schoolClass;
  const otherIds = classIds.filter((other) => other !== id);
  /** @param {boolean} isTicked */
  const tick = (isTicked) => changeDraft({ classIds: isTicked ? [...otherIds, id] : otherIds });
  const name = className(schoolClass);
  return html`
    <li>
      <${Choice} type="checkbox" checked=${classIds.includes(id)} onChange=${tick}>${name}<//>
      <span class="hint">${say("students-found", { count: studentsOf(id).length })}</span>
      <a href="#classes/${id}" aria-label="${say("classes.edit")}: ${name}">
        ${say("classes.edit")}
      </a>
    </li>
  `;
}

/** @param {{draft: Required<Draft>, reading: Reading}} properties */
function NamedStudents({ draft, reading }) {
  const { classIds, newList, groups, sharesGroups, spares } = draft;
  const classes = allClasses();
  /** @param {boolean} isChecked */
  const setSharing = (isChecked) => changeDraft({ sharesGroups: isChecked });
  /** @param {NewList | null} list */
  const setList = (list) => changeDraft({ newList: list });
  const ticks = html`
    <ul class="list class-ticks" aria-label=${say("classes")}>
      ${classes.map(
        (schoolClass) => html`
          <${ClassTick} key=${schoolClass.id} schoolClass=${schoolClass} classIds=${classIds} />
        `,
      )}
    </ul>
  `;
  const form = html`
    <${ClassListForm}
      list=${newList ?? emptyList()}
      reading=${reading}
      onChange=${setList}
      onSaved=${tickSaved}
      onCancel=${classes.length ? () => setList(null) : undefined}
    />
  `;
  const newClassButton = html`
    <div class="buttons">
      <button onClick=${() => setList(emptyList())}>${say("new-class")}</button>
    </div>
  `;
  return html`
    ${classes.length > 0 && ticks} ${newList || !classes.length ? form : newClassButton}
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

function showCard() {
  const scroll = () => document.getElementById("students")?.scrollIntoView({ block: "center" });
  setTimeout(scroll, MILLISECONDS_TO_DRAW);
}

/** Give the sheets names, tick the only class if there is just one, and bring the card into view. */
function chooseNames() {
  const classes = allClasses();
  const classIds = classes.length === 1 ? [classes[0].id] : currentDraft().classIds;
  changeDraft({ hasNames: true, classIds });
  showCard();
}

/** @param {{draft: Required<Draft>, reading: Reading}} properties */
export function StudentsCard({ draft, reading }) {
  const { hasNames } = draft;
  const chooseGroups = () => changeDraft({ hasNames: false });
  return html`
    <section class="card" id="students">
      <h2>${say("students")}</h2>
      <div class="row">
        <${Choice} name="who" checked=${!hasNames} onChange=${chooseGroups}>
          ${say("just-groups")}
        <//>
        <${Choice} name="who" checked=${hasNames} onChange=${chooseNames}>${say("by-name")}<//>
      </div>
      ${hasNames &&
      html`
        <${NamedStudents} draft=${draft} reading=${reading} />
      `}
      ${!hasNames &&
      html`
        <${GroupsField} groups=${draft.groups} />
      `}
    </section>
  `;
}
