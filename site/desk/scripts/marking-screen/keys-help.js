// @ts-check
// The line that tells the keys.
import { html } from "../html.js";
import { POINTS_KEY, SHORTCUTS } from "./keys.js";
import { useWords } from "./markup.js";

/**
 * List the keys with what each does.
 * @param {object} properties
 * @param {boolean} properties.isAlone Whether there is only one answer, which has its mark already.
 * @param {boolean} properties.isOnPaper Whether answers can be typed.
 */
export function KeysHelp({ isAlone, isOnPaper }) {
  const { say } = useWords();
  /**
   * @param {string} key
   * @param {string} name Of its words in the catalogue.
   */
  const item = (key, name) => html`
    <span>
      <kbd>${key}</kbd>
      ${say(`scanning.${name}`)}
    </span>
  `;
  const items = SHORTCUTS.map(({ key, name }) => item(key.toUpperCase(), name));
  items.push(item(POINTS_KEY, "points"));
  if (!isAlone) {
    items.unshift(item("Enter", "right-and-next"));
    items.push(item("Shift+Enter", "rest-right"), item("Ctrl+Z", "undo"));
  }
  const typing = html`
    <span>${say("scanning.keys-typing")}</span>
  `;
  return html`
    <p class="ss-note keys">${items}${isOnPaper && typing}</p>
  `;
}
