// @ts-check
// A plain script that hands client.js to the site's pages, whose joined script imports no modules.
Object.assign(globalThis, { sigsheetClient: import("./client.js") });
