// @ts-check
// The choice of a scale of grades, with an editor of the school's own boundaries.
import { useState } from "preact/hooks";
import {
  areSound,
  boundariesOf,
  gradeFault,
  leastFault,
  perCentIn,
  scaleOf,
} from "../boundaries.js";
import { Field, IconButton, LateField } from "../controls.js";
import { html } from "../html.js";
import { number, say, startData } from "../words.js";

/** @import { Boundary, BoundaryFault, Scale } from "../boundaries.js" */
/** @import { FieldOption } from "../controls.js" */

const OWN = "own"; // the list's value for boundaries that are not those of a ready scale
const FEWEST_GRADES = 2;
const MOST_DECIMALS = 10; // so that showing a boundary never rounds it

/**
 * Return the name of a ready scale as the desk lists it. A file may spell it "a–f".
 * @param {string} name
 */
function listedName(name) {
  return name.toUpperCase().replace("–", "-");
}

/**
 * Return a scale's rows, with the per cents written as the page's language does.
 * @param {Scale} scale
 */
function rowsOf(scale) {
  const leastByGrade = typeof scale === "string" ? startData.boundaries[listedName(scale)] : scale;
  const rows = boundariesOf(leastByGrade ?? {});
  return rows.map(({ grade, least }) => ({
    grade,
    least: number(perCentIn(least), MOST_DECIMALS),
  }));
}

/** @param {BoundaryFault | undefined} fault */
function sentencesOf(fault) {
  return fault ? [say(`results.${fault.key}`, { grade: fault.grade })] : [];
}

/**
 * Write a boundary in a few words.
 * @param {Boundary} row
 */
function describeBoundary({ grade, least }) {
  return say("results.boundary", { grade, least });
}

/** @param {{rows: Boundary[], index: number, onChange: (rows: Boundary[]) => void}} properties */
function BoundaryRow({ rows, index, onChange }) {
  const row = rows[index];
  const isLowest = index === rows.length - 1;
  /** @param {Partial<Boundary>} changes */
  const change = (changes) => onChange(rows.with(index, { ...row, ...changes }));

  /** Remove the row. If it was the lowest, the grade above it now starts at 0. */
  function remove() {
    const others = rows.toSpliced(index, 1);
    onChange(isLowest ? others.with(-1, { ...others[index - 1], least: "0" }) : others);
  }

  return html`
    <li>
      <${LateField}
        label=${say("results.grade-in-row", { number: index + 1 })}
        value=${row.grade}
        maxlength="20"
        faults=${sentencesOf(gradeFault(rows, index))}
        onChange=${(/** @type {string} */ grade) => change({ grade })}
      />
      <${LateField}
        label=${say("results.least-of", { grade: row.grade })}
        value=${row.least}
        inputmode="decimal"
        faults=${sentencesOf(leastFault(rows, index))}
        onChange=${(/** @type {string} */ least) => change({ least })}
      />
      <${IconButton}
        sign="+"
        label=${say("results.add-grade", { grade: row.grade })}
        onClick=${() => onChange(rows.toSpliced(index, 0, { grade: "", least: "" }))}
      />
      <${IconButton}
        sign="×"
        label=${say("results.remove-grade", { grade: row.grade })}
        disabled=${rows.length <= FEWEST_GRADES}
        onClick=${remove}
      />
    </li>
  `;
}

/**
 * Edit a scale's boundaries. Rows with a fault stay on the screen, and change nothing.
 * @param {{scale: Scale, onChange: (scale: Scale) => unknown}} properties
 */
function Boundaries({ scale, onChange }) {
  const inForce = rowsOf(scale);
  const scaleKey = JSON.stringify(scale);
  const [faulty, setFaulty] = useState({ scaleKey: "", rows: inForce });
  const hasFault = faulty.scaleKey === scaleKey;
  const rows = hasFault ? faulty.rows : inForce;

  /** @param {Boundary[]} changed */
  function take(changed) {
    const isSound = areSound(changed);
    setFaulty({ scaleKey: isSound ? "" : scaleKey, rows: changed });
    if (isSound) onChange(scaleOf(changed));
  }

  const items = rows.map(
    (_, index) => html`
      <${BoundaryRow} rows=${rows} index=${index} onChange=${take} />
    `,
  );
  return html`
    <details class="boundaries">
      <summary>
        ${say("results.edit-boundaries")}
        <small>${inForce.map(describeBoundary).join(" · ")}</small>
      </summary>
      <p class="columns-named" aria-hidden="true">
        <span>${say("report.grade")}</span>
        <span>${say("results.least")}</span>
      </p>
      <ul>
        ${items}
      </ul>
      <p class="fault" role="status">${hasFault && say("results.boundaries-not-used")}</p>
    </details>
  `;
}

/**
 * Let the teacher choose a ready scale, and change its boundaries into the school's own.
 * @param {object} properties
 * @param {Scale} [properties.scale]
 * @param {(scale: Scale) => unknown} properties.onChange It gets "" for no scale, and never a faulty one.
 * @param {string} [properties.noneLabel] The words for choosing no scale.
 */
export function ScaleEditor({ scale = "", onChange, noneLabel = say("no-scale") }) {
  // The school's own boundaries stay on the list while a ready scale is being tried.
  const [setAside, putAside] = useState(/** @type {Scale} */ (""));
  const ownScale = typeof scale === "string" ? setAside : scale;
  /** @type {FieldOption[]} */
  const options = [["", noneLabel]];
  for (const name of Object.keys(startData.boundaries)) options.push([name, name]);
  if (ownScale) options.push([OWN, say("results.own-scale")]);

  /** @param {string} value */
  function choose(value) {
    putAside(ownScale);
    onChange(value === OWN ? ownScale : value);
  }

  const boundaries = html`
    <${Boundaries} scale=${scale} onChange=${onChange} />
  `;
  return html`
    <div class="scale-editor">
      <${Field}
        label=${say("scale")}
        style="short"
        value=${typeof scale === "string" ? listedName(scale) : OWN}
        options=${options}
        onChange=${choose}
      />
      ${scale && boundaries}
    </div>
  `;
}
