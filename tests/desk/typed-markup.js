// @ts-check
// Lets the type checker see inside the views' markup, which to it is only a string.
//
// Usage: deno run typed-markup.js SOURCE COPY
// It copies a folder of scripts, and in the copy each <${View} name=${value} /> becomes
// typedComponent(View, {name: value}). Every value stays on its line, so a fault that the checker
// finds in the copy is at about that line of the source. The copy is never run.
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { argv } from "node:process";
import { parse } from "npm:acorn@8.15.0";
import { simple as visit } from "npm:acorn-walk@8.3.4";
import htm from "htm";

/** @import { TaggedTemplateExpression } from "npm:acorn@8.15.0" */
/** @typedef {{tag: string, properties: Record<string, string | true>, children: Child[]}} Tag */
/** @typedef {Tag | string} Child */

// While htm parses a template, each of its values is a placeholder with that value's index.
const PLACEHOLDER = /«(\d+)»/g;
const ONLY_A_PLACEHOLDER = /^«\d+»$/;
const SPREAD = "...";

const DECLARATIONS = `
/** @type {<P>(component: (properties: P) => unknown, properties: NoInfer<P> & {key?: unknown}) => void} */
function typedComponent() {}
/** @type {(...parts: unknown[]) => import("preact").VNode} */
function typedMarkup() { return html\`\`; }
`;

/** @type {(tag: string, properties: Tag["properties"] | null, ...children: Child[]) => Tag} */
const makeTag = (tag, properties, ...children) => ({ tag, properties: properties ?? {}, children });

/** @type {(texts: string[], ...values: unknown[]) => Child | Child[]} */
// @ts-expect-error: htm's own types describe it as CommonJS.
const parseMarkup = htm.bind(makeTag);

/**
 * Return the code for a text or an attribute's value, with its placeholders still in it.
 * @param {string | true} text
 */
function valueCode(text) {
  if (text === true || ONLY_A_PLACEHOLDER.test(text)) return String(text);
  const placeholders = text.match(PLACEHOLDER);
  return placeholders ? `[${placeholders.join(", ")}].join()` : JSON.stringify(text);
}

/**
 * Return the code for a tag with all that is in it, or for a text.
 * @param {Child} child
 * @returns {string}
 */
function childCode(child) {
  if (typeof child === "string") return valueCode(child);
  const fields = Object.entries(child.properties).map(([name, value]) =>
    name.startsWith(SPREAD) ? name : `"${name}": ${valueCode(value)}`,
  );
  if (child.children.length) {
    fields.push(`children: typedMarkup(${child.children.map(childCode).join(", ")})`);
  }
  const properties = `{${fields.join(", ")}}`;
  const isComponent = ONLY_A_PLACEHOLDER.test(child.tag);
  return isComponent ? `typedComponent(${child.tag}, ${properties})` : properties;
}

/** @param {string} text */
function lineBreaksOf(text) {
  return text.replace(/[^\n]/g, "");
}

/**
 * Return the code that stands for one template.
 * @param {TaggedTemplateExpression} template
 * @param {string} source
 */
function templateCode({ quasi: { quasis, expressions } }, source) {
  const texts = quasis.map((text) => text.value.raw);
  const placeholders = expressions.map((_, index) =>
    texts[index].endsWith(SPREAD) ? { [`${SPREAD}«${index}»`]: true } : `«${index}»`,
  );
  const children = [parseMarkup(texts, ...placeholders) ?? []].flat();
  const code = children.map(childCode).join(", ");
  const withValues = code.replace(PLACEHOLDER, (_, index) => {
    const value = source.slice(
      quasis[index].end + "${".length,
      quasis[Number(index) + 1].start - 1,
    );
    return `${lineBreaksOf(texts[index])}(${value})`;
  });
  return `typedMarkup(${withValues}${lineBreaksOf(texts.at(-1) ?? "")})`;
}

/**
 * Return a script's templates that lie inside no other, from the last to the first.
 * @param {string} source
 */
function outermostTemplates(source) {
  /** @type {TaggedTemplateExpression[]} */
  const templates = [];
  visit(parse(source, { ecmaVersion: "latest", sourceType: "module" }), {
    TaggedTemplateExpression(node) {
      if (node.tag.type === "Identifier" && node.tag.name === "html") templates.push(node);
    },
  });
  const outermost = templates.filter(
    (inner) => !templates.some((outer) => outer.start < inner.start && inner.end < outer.end),
  );
  return outermost.sort((one, other) => other.start - one.start);
}

/**
 * Replace every template in a script, a level of nesting at a time.
 * @param {string} source
 * @returns {string}
 */
function withTypedMarkup(source) {
  const templates = outermostTemplates(source);
  if (!templates.length) return source;
  let changed = source;
  for (const template of templates) {
    const code = templateCode(template, source);
    changed = changed.slice(0, template.start) + code + changed.slice(template.end);
  }
  return withTypedMarkup(changed);
}

const [sourceFolder, copyFolder] = argv.slice(2);
rmSync(copyFolder, { recursive: true, force: true });
cpSync(sourceFolder, copyFolder, { recursive: true });
for (const file of globSync(`${copyFolder}/**/*.js`)) {
  const source = readFileSync(file, "utf-8");
  if (!source.startsWith("// @ts-check") || !source.includes("html`")) continue;
  writeFileSync(file, withTypedMarkup(source) + DECLARATIONS);
}
