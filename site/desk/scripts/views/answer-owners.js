// @ts-check
// Lets the teacher say whose work it is that came under a name which the class does not have.
import { changeMarking, holders } from "../assignments.js";
import { Field } from "../controls.js";
import { html } from "../html.js";
import { withField } from "../records.js";
import { say } from "../words.js";

/** @import { UnknownSender } from "../../engine/calls.d.ts" */
/** @import { Holder } from "../assignments.js" */
/** @import { FieldOption } from "../controls.js" */
/** @import { Assignment } from "../types.d.ts" */

// marking.yml calls a sender by their name and whatever else they gave, joined by this.
const BETWEEN_DETAILS = " | ";
// Where only its place tells one row from another, the file and the line follow.
const PLACE = /\(([^()]*(?:\([^()]*\)[^()]*)*):([0-9]+)\)$/;

/** @param {string} sender */
function describeSender(sender) {
  return sender.replace(PLACE, (_, file, line) => `(${say("report.place-row", { file, line })})`);
}

/** @param {Holder} holder */
function describeHolder({ name, sheet, group }) {
  if (name) return `${name} (${sheet})`;
  return say("on-sheet-of", { code: `${group} ${sheet}`.trim() });
}

/**
 * A list of students and free sheets, for the work of one sender.
 * @param {{assignment: Assignment, sender: string, faults?: string[]}} properties
 */
function OwnerField({ assignment, sender, faults }) {
  const allHolders = holders(assignment);
  /** @type {FieldOption[]} */
  const options = [["", say("choose-student")]];
  allHolders.forEach((holder, index) => options.push([index, describeHolder(holder)]));

  /** Return the place in the list of the owner that was chosen, or "" if none was. */
  function chosenIndex() {
    const owner = assignment.marking.names?.[sender];
    if (!owner) return "";
    return allHolders.findIndex(
      ({ name, sheet }) => sheet === owner.sheet && (!name || name === owner.name),
    );
  }

  /**
   * Return whom the work goes to. On a sheet that is nobody's, the sender keeps their own name.
   * @param {string} index
   */
  function ownerAt(index) {
    if (index === "") return undefined;
    const { name, sheet } = allHolders[Number(index)];
    return { name: name || sender.split(BETWEEN_DETAILS)[0], sheet };
  }

  /** @param {string} index */
  function choose(index) {
    changeMarking(assignment.id, (marking) => ({
      ...marking,
      names: withField(marking.names, sender, ownerAt(index)),
    }));
  }

  return html`
    <${Field}
      label=${describeSender(sender)}
      value=${chosenIndex()}
      faults=${faults}
      options=${options}
      onChange=${choose}
    />
  `;
}

/**
 * Lists the senders who need an owner, and then those who have been given one.
 * @param {{assignment: Assignment, unknown: UnknownSender[]}} properties
 */
export function OwnersCard({ assignment, unknown }) {
  const decided = Object.keys(assignment.marking.names ?? {});
  const reasons = new Map(unknown.map(({ who, why }) => [who, why.message]));
  const undecided = [...reasons].filter(([sender]) => !decided.includes(sender));
  if (!undecided.length && !decided.length) return null;
  return html`
    <section class="card">
      <h2>${say("whose")}</h2>
      ${undecided.map(
        ([sender, reason]) => html`
          <${OwnerField}
            key=${sender}
            assignment=${assignment}
            sender=${sender}
            faults=${[reason]}
          />
        `,
      )}
      ${decided.map(
        (sender) => html`
          <${OwnerField} key=${sender} assignment=${assignment} sender=${sender} />
        `,
      )}
    </section>
  `;
}
