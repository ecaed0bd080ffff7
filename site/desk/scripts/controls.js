// The small controls that every view uses.
import { useEffect, useId, useRef, useState } from "preact/hooks";
import { messageOf } from "./engine.js";
import { html } from "./html.js";
import { say } from "./words.js";

export const ui = html;

/** Markup that our own Python wrote, in which users' text is already escaped. */
export const Markup = ({ text, style = "" }) =>
  ui`<div class=${style} dangerouslySetInnerHTML=${{ __html: text ?? "" }}></div>`;

export const Fault = ({ text }) => text && ui`<p class="fault" role="alert">${text}</p>`;

export const Notes = ({ texts, style = "notes" }) =>
  texts?.length > 0 && ui`<ul class=${style}>${texts.map((each) => ui`<li>${each.message ?? each}</li>`)}</ul>`;

/** Runs work that takes a while, once at a time, and keeps its error. */
export function useAction() {
  const [state, setState] = useState({ isBusy: false, error: "" });
  async function run(work) {
    if (state.isBusy) return;
    setState({ isBusy: true, error: "" });
    const error = await work().then(() => "", messageOf);
    setState({ isBusy: false, error });
  }
  return { ...state, run };
}

export function Action({ work, children, style = "", disabled = false }) {
  const { isBusy, error, run } = useAction();
  return ui`
    <button type="button" class=${style} disabled=${disabled} aria-busy=${isBusy}
      onClick=${() => run(work)}>${children}</button>
    <${Fault} text=${error} />
  `;
}

/** A labelled text box, list or text area. With `options`, it is a list of [value, words]. */
export function Field({ label, value, onChange, options, hint, faults, rows, style, ...rest }) {
  const id = useId();
  const common = {
    id,
    value: value ?? "",
    "aria-describedby": `${id}-about`,
    "aria-invalid": faults?.length > 0,
    onInput: (event) => onChange(event.target.value),
    ...rest,
  };
  let control = ui`<input type="text" autocomplete="off" ...${common} />`;
  if (rows) control = ui`<textarea rows=${rows} ...${common}></textarea>`;
  if (options) {
    const each = ([own, words]) => ui`<option value=${own}>${words}</option>`;
    control = ui`<select ...${common}>${options.map(each)}</select>`;
  }
  return ui`
    <div class="field ${style ?? ""}">
      <label for=${id}>${label}</label>
      ${control}
      <div id="${id}-about">
        ${hint && ui`<p class="hint">${hint}</p>`}
        ${faults?.map((each) => ui`<p class="fault">${each}</p>`)}
      </div>
    </div>
  `;
}

/** Tells of a change only on Enter or on leaving it, so that a half-typed value does nothing. */
export function LateField({ value, onChange, ...rest }) {
  const [typed, setTyped] = useState(/** @type {string?} */ (null));
  function finish() {
    if (typed !== null && typed !== value) onChange(typed);
    setTyped(null);
  }
  return ui`<${Field} value=${typed ?? value} onChange=${setTyped} onBlur=${finish}
    onKeyDown=${({ key }) => key === "Enter" && finish()} ...${rest} />`;
}

export const Choice = ({ type = "radio", name, checked, onChange, children }) =>
  ui`
    <label class="choice">
      <input type=${type} name=${name} checked=${checked}
        onChange=${(event) => onChange(event.target.checked)} />
      <span>${children}</span>
    </label>
  `;

export const IconButton = ({ sign, label, ...rest }) =>
  ui`<button type="button" class="icon" aria-label=${label} title=${label} ...${rest}>${sign}</button>`;

/** Takes files that are dropped on it or chosen. `onFiles` may take a while, and may fail. */
export function Drop({ label, onFiles, children, style = "drop", ...rest }) {
  const { isBusy, error, run } = useAction();
  const take = (files) => files.length && run(() => onFiles(files));
  function dropped(event) {
    event.preventDefault();
    const entries = [...event.dataTransfer.items].map((each) => each.webkitGetAsEntry());
    const files = [...event.dataTransfer.files];
    if (entries.some((each) => each?.isDirectory)) run(async () => onFiles(await filesIn(entries)));
    else take(files);
  }
  function chosen({ target }) {
    take([...target.files]);
    target.value = "";
  }
  return ui`
    <div class=${style} aria-busy=${isBusy} onDragOver=${(event) => event.preventDefault()}
      onDrop=${dropped}>
      <label class="button"><input type="file" onChange=${chosen} ...${rest} />${label}</label>
      ${children && ui`<span class="hint">${children}</span>`}
    </div>
    <${Fault} text=${error} />
  `;
}

/** Each file below the dropped entries, with its path as its name. */
async function filesIn(entries) {
  const files = [];
  for (const entry of entries) {
    if (entry.isFile) {
      const file = await new Promise((...callbacks) => entry.file(...callbacks));
      files.push(new File([file], entry.fullPath.slice(1)));
      continue;
    }
    const reader = entry.createReader();
    for (let some; (some = await new Promise((...both) => reader.readEntries(...both))).length;) {
      files.push(...await filesIn(some));
    }
  }
  return files;
}

export function Dialog({ title, onClose, children, style = "" }) {
  const [node, id] = [useRef(/** @type {HTMLDialogElement?} */ (null)), useId()];
  useEffect(() => node.current?.showModal(), []);
  return ui`
    <dialog ref=${node} class=${style} aria-labelledby=${id} onClose=${onClose}>
      <div class="heading">
        <h2 id=${id}>${title}</h2>
        <button type="button" onClick=${() => node.current?.close()}>${say("close")}</button>
      </div>
      ${children}
    </dialog>
  `;
}

export const bytesOf = async (file) => new Uint8Array(await file.arrayBuffer());

export const textOf = (data) => (typeof data === "string" ? data : new TextDecoder().decode(data));

export function download(name, data) {
  const href = URL.createObjectURL(new Blob([data]));
  const safe = name.replace(/[\\/:*?"<>|\p{Cc}]/gu, " ").replace(/^[ .]+/, "").slice(-120);
  Object.assign(document.createElement("a"), { href, download: safe }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A copy with the field set, or without it if the value is empty. */
export function withField(fields, name, value) {
  const { [name]: _, ...rest } = fields ?? {};
  return value === "" || value === undefined ? rest : { ...fields, [name]: value };
}

export const newId = () => crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
