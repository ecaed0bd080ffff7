// A table for a student's own readings. Its text is what marking/readings_text.py reads.
import { element, say } from "./page.js";

const MISSING = "?";
const NUMBER = /^[-−+]?(\d+([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?$/;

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
  const cells = Array.from(
    { length: count },
    (_, row) =>
      symbols.map((symbol, column) =>
        box(`${symbol} ${row + 1}`, { onpaste: (event) => paste(event, row, column) })
      ),
  );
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
    const heads = rows[0].some((cell) => /^[^-−+.,\d]/.test(cell)) ? rows.shift() : [];
    if (top + rows.length > count || rows.some((row) => left + row.length > symbols.length)) {
      told.textContent = say("site.paste-too-large", { rows: count, columns: symbols.length });
      return;
    }
    heads.forEach((head, at) => {
      const unit = /[(\[/]\s*(.*?)[)\]]?$/.exec(head)?.[1];
      if (unit && units[left + at]) units[left + at].value = unit;
    });
    rows.forEach((row, down) =>
      row.forEach((text, at) => (cells[top + down][left + at].value = text))
    );
    changed();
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
      const values = list.replace(`${symbols[column]}: `, "").split("; ").slice(0, count);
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
    isReadable: () => filledRows().flat().every((each) => NUMBER.test(each.split(" ")[0])),
  };
}
