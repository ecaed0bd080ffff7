// @ts-check
// Focus and scrolling on the marking screen. Each function takes the screen's own element.

/** @typedef {HTMLElement | null} Root */

const SLACK = 1; // in pixels, since a box's edges may fall between two of them
const GAP_BELOW_BAR = 4; // in pixels, for the ring around the card that has the focus

/**
 * Return the card of each answer, in order.
 * @param {Root} root
 */
export function cardsIn(root) {
  return [...(root?.querySelectorAll("[data-cards] > .answer") ?? [])];
}

/**
 * Give a card the keys and bring it into view. Its text is selected, so that a key replaces it.
 * @param {Root} root
 * @param {number} index
 * @param {ScrollLogicalPosition} [block]
 */
export function focusCard(root, index, block = "nearest") {
  const card = cardsIn(root)[index];
  const entry = card?.querySelector("[data-entry]");
  if (!(entry instanceof HTMLElement)) return;
  entry.focus({ preventScroll: true });
  if (entry instanceof HTMLInputElement) entry.select();
  card.scrollIntoView({ block });
}

/**
 * Tell whether all of a card is between the bar and the foot of the window.
 * @param {Root} root
 * @param {Element} card
 */
export function isWholeOnScreen(root, card) {
  const barBottom = root?.querySelector(".bar")?.getBoundingClientRect().bottom ?? 0;
  const { top, bottom } = card.getBoundingClientRect();
  return top >= Math.max(barBottom, 0) - SLACK && bottom <= innerHeight + SLACK;
}

/**
 * Scroll back to the screen's first card.
 * @param {Root} root
 * @param {boolean} fillsWindow Whether to scroll away what the page has above the screen.
 */
export function scrollToStart(root, fillsWindow) {
  const top = root?.getBoundingClientRect().top ?? 0;
  if (fillsWindow || top < 0) scrollBy(0, top);
}

/**
 * Make the browser scroll a card to below the bar, and not under it. Returns how to end that.
 * @param {Root} root
 */
export function keepClearOfBar(root) {
  const bar = root?.querySelector(".bar");
  const { style } = document.documentElement;
  if (bar) {
    const isSticky = getComputedStyle(bar).position === "sticky";
    style.scrollPaddingTop = `${(isSticky ? bar.clientHeight : 0) + GAP_BELOW_BAR}px`;
  }
  return () => void style.removeProperty("scroll-padding-top");
}
