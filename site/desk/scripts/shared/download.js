// @ts-check
// Hands a file to the user, for the desk and for the site's pages.

const FORBIDDEN_IN_NAMES = /[\\/:*?"<>|\p{Cc}]/gu;
const LONGEST_NAME = 120; // File systems allow 255 bytes, and a letter may take two.
const MILLISECONDS_TO_SAVE = 60_000;

/**
 * Have the browser save a file, under as much of the name as any file system takes.
 * @param {string} name
 * @param {BlobPart} content
 * @param {string} type The media type, without which a phone may rename a file of text.
 */
export function download(name, content, type = "") {
  const allowedName = name.replace(FORBIDDEN_IN_NAMES, " ").replace(/^[ .]+/, "");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = allowedName.slice(-LONGEST_NAME);
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), MILLISECONDS_TO_SAVE);
}
