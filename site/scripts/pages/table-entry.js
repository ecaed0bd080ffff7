// A table for a student's own readings. Its text is what marking.lab_readings_text.py reads.
import { element, say } from "./page.js";

const MISSING = "?";
const NUMBER = /^[-−+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?$/;

/** A cell may have a word beside its number, as in `rough 25.40`. */
const holdsNumber = (cell) => cell.split(" ").some((word) => NUMBER.test(word));

/** Whether a row may come on top of those asked for: the point (0, 0), or a rough titre. */
function isExtra(row) {
  if (row.length > 1) return row.every((cell) => /^0([.,]0*)?$/.test(cell));
  return holdsNumber(row[0]) && /\p{L}{4}/u.test(row[0]);
}

/** The rows of a paste. One row is taken for a column, where the table has only one. */
function pastedRows(text, width) {
  const rows = text.trim().split(/\r?\n/).map((line) =>
    line.split(/\t|;/).map((cell) => cell.trim())
  );
  const isTurned = rows.length <= width && rows[0].length > Math.max(width, 2);
  return isTurned ? rows[0].map((_, at) => rows.map((row) => row[at] ?? "")) : rows;
}

export function tableEntry({ table: { count, symbols, headings } }, id, label, onChange) {
  const box = (words, more) =>
    element("input", {
      type: "text",
      maxlength: 20,
      autocomplete: "off",
      autocapitalize: "off",
      "aria-label": words,
      oninput: changed,
      ...more,
    });
  const units = symbols.map((symbol) => box(`${say("paper.unit")}: ${symbol}`));
  const boxesOfRow = (row) =>
    symbols.map((symbol, column) =>
      box(`${symbol} ${row + 1}`, { onpaste: (event) => paste(event, row, column) })
    );
  const cells = Array.from({ length: count }, (_, row) => boxesOfRow(row));
  cells[0][0].id = id;
  const told = element("p", { class: "ss-note", role: "status" }, say("site.paste-here"));
  const filledRows = () =>
    cells.map((row) => row.map((cell) => cell.value.trim())).filter((row) => row.some(Boolean));

  function changed() {
    told.textContent = say("site.paste-here");
    onChange();
  }

  /** A row of headings, such as `t (s)`, gives the units. */
  function paste(event, top, left) {
    const rows = pastedRows(event.clipboardData.getData("text"), symbols.length);
    if (rows.flat().length < 2) return;
    event.preventDefault();
    const isHeading = (cell) => /^[^-−+.,\d]/.test(cell) && !holdsNumber(cell);
    const heads = rows[0].some(isHeading) ? rows.shift() : [];
    const room = rows.some(isExtra) ? count + 1 : cells.length;
    if (top + rows.length > room || rows.some((row) => left + row.length > symbols.length)) {
      told.textContent = say("site.paste-too-large", { rows: count, columns: symbols.length });
      return;
    }
    if (top + rows.length > cells.length) addRow();
    heads.forEach((head, at) => {
      const unit = /[(\[/]\s*(.*?)[)\]]?$/.exec(head)?.[1];
      if (unit && units[left + at]) units[left + at].value = unit;
    });
    rows.forEach((row, down) =>
      row.forEach((text, at) => (cells[top + down][left + at].value = text))
    );
    changed();
  }

  function addRow() {
    cells.push(boxesOfRow(cells.length));
    table.tBodies[0].append(row(`${cells.length}`, cells.at(-1)));
  }

  function text() {
    if (!filledRows().length) return "";
    const lists = units.map((unit, at) =>
      `${filledRows().map((row) => row[at] || MISSING).join("; ")} ${unit.value}`.trim()
    );
    return lists.length > 1
      ? lists.map((list, at) => `${symbols[at]}: ${list}`).join(" | ")
      : lists[0];
  }

  function fill(saved) {
    saved.split(" | ").slice(0, symbols.length).forEach((list, column) => {
      const values = list.replace(`${symbols[column]}: `, "").split("; ").slice(0, count + 1);
      if (values.length > cells.length) addRow();
      const [last, ...unit] = values.pop().split(" ");
      units[column].value = unit.join(" ");
      [...values, last].forEach((
        value,
        row,
      ) => (cells[row][column].value = value.replace(MISSING, "")));
    });
  }

  const row = (heading, inputs) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, heading),
      ...inputs.map((each) => element("td", {}, each)),
    );
  const table = element(
    "table",
    { class: "ss-table ss-readings" },
    element("thead", {}, element("tr", { html: `<td></td>${headings}` })),
    element(
      "tbody",
      {},
      row(say("paper.unit"), units),
      ...cells.map((own, at) => row(`${at + 1}`, own)),
    ),
  );
  return {
    node: element(
      "fieldset",
      { class: "ss-entry" },
      element("legend", { html: label }),
      table,
      told,
    ),
    text,
    fill,
    focus: () => cells[0][0].focus({ preventScroll: true }),
    isReadable: () => filledRows().flat().every(holdsNumber),
  };
}
