// @ts-check
// The tag in which views are written. Prettier knows it by its name, and lays it out as markup.
import htm from "htm";
import { h } from "preact";

/**
 * A line break in the markup is no space, and the formatter may break a line at any space.
 * So write a space beside a tag or a value as ${" "}, or put it inside a string.
 * @type {(markup: TemplateStringsArray, ...values: unknown[]) => import("preact").VNode}
 */
// @ts-expect-error: htm's own types describe it as CommonJS.
export const html = htm.bind(h);
