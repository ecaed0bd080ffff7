// @ts-check
// The small controls that every view uses. A `style` is the name of a class in desk.css.
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { messageOf } from "./engine.js";
import { filesIn } from "./files.js";
import { html } from "./html.js";
import { say } from "./words.js";

/** @import { ComponentChildren } from "preact" */
/** @import { PageNote } from "../engine/calls.d.ts" */
/** @typedef {[value: string | number, words: string]} FieldOption */
/** @typedef {Event & {currentTarget: HTMLInputElement}} FieldEvent */

/**
 * Shows markup that our own Python wrote, in which users' text is already escaped.
 * @param {{text?: string, style?: string}} properties
 */
export function Markup({ text = "", style = "" }) {
  return html`
    <div class=${style} dangerouslySetInnerHTML=${{ __html: text }}></div>
  `;
}

/**
 * Shows what went wrong, if anything did.
 * @param {{text: string}} properties
 */
export function Fault({ text }) {
  if (!text) return null;
  return html`
    <p class="fault" role="alert">${text}</p>
  `;
}

/**
 * Lists notes, if there are any.
 * @param {{texts?: (PageNote | string)[], style?: string}} properties
 */
export function Notes({ texts = [], style = "notes" }) {
  if (!texts.length) return null;
  const messages = texts.map((note) => (typeof note === "string" ? note : note.message));
  return html`
    <ul class=${style}>
      ${messages.map(
        (message) => html`
          <li>${message}</li>
        `,
      )}
    </ul>
  `;
}

/** Return `run`, which does slow work once at a time, with the state of its latest work. */
export function useAction() {
  const [state, setState] = useState({ isBusy: false, error: "" });

  /** @param {() => Promise<unknown>} work */
  async function run(work) {
    if (state.isBusy) return;
    setState({ isBusy: true, error: "" });
    const error = await work().then(() => "", messageOf);
    setState({ isBusy: false, error });
  }

  return { ...state, run };
}

/**
 * A button for work that takes a while and may fail.
 * @param {object} properties
 * @param {() => Promise<unknown>} properties.work
 * @param {ComponentChildren} properties.children
 * @param {string} [properties.style]
 * @param {boolean} [properties.disabled]
 */
export function Action({ work, children, style = "", disabled = false }) {
  const { isBusy, error, run } = useAction();
  return html`
    <button
      type="button"
      class=${style}
      disabled=${disabled}
      aria-busy=${isBusy}
      onClick=${() => run(work)}
    >
      ${children}
    </button>
    <${Fault} text=${error} />
  `;
}

/**
 * @typedef {object} FieldProperties
 * @property {string} label
 * @property {string | number} [value]
 * @property {(text: string) => unknown} onChange
 * @property {FieldOption[]} [options] They make it a list to choose from.
 * @property {string | number} [rows] They make it a text area.
 * @property {string} [hint]
 * @property {string[]} [faults]
 * @property {string} [style]
 */

/**
 * @typedef {object} InputAttributes Those that a field passes on to its control.
 * @property {string} [placeholder]
 * @property {string} [maxlength]
 * @property {string} [inputmode]
 * @property {boolean} [autofocus]
 * @property {boolean} [readonly]
 * @property {boolean} [spellcheck]
 * @property {() => void} [onBlur]
 * @property {(event: KeyboardEvent) => void} [onKeyDown]
 * @property {boolean} [isInvalid] It is so anyway where the field has faults of its own.
 */

/**
 * A labelled text box, list or text area.
 * @param {FieldProperties & InputAttributes} properties
 */
export function Field(properties) {
  const { label, value, onChange, hint, faults = [], style = "", isInvalid, ...rest } = properties;
  const id = useId();
  const attributes = {
    id,
    value: value ?? "",
    "aria-describedby": `${id}-about`,
    "aria-invalid": isInvalid ?? faults.length > 0,
    onInput: (/** @type {FieldEvent} */ event) => onChange(event.currentTarget.value),
    ...rest,
  };
  return html`
    <div class="field ${style}">
      <label for=${id}>${label}</label>
      <${Control} ...${attributes} />
      <div id="${id}-about">
        ${hint &&
        html`
          <p class="hint">${hint}</p>
        `}
        ${faults.map(
          (fault) => html`
            <p class="fault">${fault}</p>
          `,
        )}
      </div>
    </div>
  `;
}

/**
 * The list, text area or text box inside a field.
 * @param {Pick<FieldProperties, "options" | "rows">} properties
 */
function Control({ options, rows, ...attributes }) {
  if (options) {
    return html`
      <select ...${attributes}>
        ${options.map(
          ([value, words]) => html`
            <option value=${value}>${words}</option>
          `,
        )}
      </select>
    `;
  }
  if (rows) {
    return html`
      <textarea rows=${rows} ...${attributes}></textarea>
    `;
  }
  return html`
    <input type="text" autocomplete="off" ...${attributes} />
  `;
}

/**
 * A field that tells of a change only on Enter or on leaving it, so that half a value does nothing.
 * @param {FieldProperties & InputAttributes} properties
 */
export function LateField({ value, onChange, ...rest }) {
  const [typed, setTyped] = useState(/** @type {string | null} */ (null));

  function finish() {
    if (typed !== null && typed !== value) onChange(typed);
    setTyped(null);
  }

  /** @param {KeyboardEvent} event */
  function finishOnEnter(event) {
    if (event.key === "Enter") finish();
  }

  return html`
    <${Field}
      value=${typed ?? value}
      onChange=${setTyped}
      onBlur=${finish}
      onKeyDown=${finishOnEnter}
      ...${rest}
    />
  `;
}

/**
 * A radio button or a tick box, with its words as its children.
 * @param {object} properties
 * @param {"radio" | "checkbox"} [properties.type]
 * @param {string} [properties.name] It is shared by the radio buttons of one choice.
 * @param {boolean} properties.checked
 * @param {(isChecked: boolean) => unknown} properties.onChange
 * @param {ComponentChildren} properties.children
 */
export function Choice({ type = "radio", name, checked, onChange, children }) {
  /** @param {FieldEvent} event */
  const report = (event) => onChange(event.currentTarget.checked);
  return html`
    <label class="choice">
      <input type=${type} name=${name} checked=${checked} onChange=${report} />
      <span>${children}</span>
    </label>
  `;
}

/**
 * A button that shows only a sign, and has its label as a tooltip.
 * @param {{sign: string, label: string, onClick: () => unknown, disabled?: boolean}} properties
 */
export function IconButton({ sign, label, ...rest }) {
  return html`
    <button type="button" class="icon" aria-label=${label} title=${label} ...${rest}>
      ${sign}
    </button>
  `;
}

/**
 * Takes files that are dropped on it or chosen. Its children are a hint.
 * @param {object} properties
 * @param {string} properties.label
 * @param {(files: File[]) => Promise<unknown>} properties.onFiles It may be slow, and may fail.
 * @param {ComponentChildren} [properties.children]
 * @param {string} [properties.style]
 * @param {string} [properties.accept]
 * @param {boolean} [properties.multiple]
 * @param {boolean} [properties.webkitdirectory]
 */
export function Drop({ label, onFiles, children, style = "drop", ...inputAttributes }) {
  const { isBusy, error, run } = useAction();

  /** @param {FileList | null} list */
  function take(list) {
    const files = [...(list ?? [])];
    if (files.length) run(() => onFiles(files));
  }

  /** @param {DragEvent} event */
  function allowDrop(event) {
    event.preventDefault();
  }

  /** @param {DragEvent & {dataTransfer: DataTransfer}} event */
  function takeDropped(event) {
    event.preventDefault();
    const entries = [...event.dataTransfer.items].flatMap((item) => item.webkitGetAsEntry() ?? []);
    const hasFolder = entries.some((entry) => entry.isDirectory);
    if (hasFolder) run(async () => onFiles(await filesIn(entries)));
    else take(event.dataTransfer.files);
  }

  /** @param {FieldEvent} event */
  function takeChosen({ currentTarget: input }) {
    take(input.files);
    input.value = ""; // Otherwise the same file could not be chosen again.
  }

  return html`
    <div class=${style} aria-busy=${isBusy} onDragOver=${allowDrop} onDrop=${takeDropped}>
      <label class="button">
        <input type="file" onChange=${takeChosen} ...${inputAttributes} />
        ${label}
      </label>
      ${children &&
      html`
        <span class="hint">${children}</span>
      `}
    </div>
    <${Fault} text=${error} />
  `;
}

/**
 * A modal dialog, which is open for as long as it is drawn.
 * @param {{title: string, onClose: () => void, children: ComponentChildren, style?: string}} properties
 */
export function Dialog({ title, onClose, children, style = "" }) {
  const dialog = useRef(/** @type {HTMLDialogElement | null} */ (null));
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return html`
    <dialog ref=${dialog} class=${style} aria-labelledby=${titleId} onClose=${onClose}>
      <div class="heading">
        <h2 id=${titleId}>${title}</h2>
        <button type="button" onClick=${() => dialog.current?.close()}>${say("close")}</button>
      </div>
      ${children}
    </dialog>
  `;
}
