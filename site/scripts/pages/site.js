// Starts whichever page of the site this is, other than a lesson: see lesson-page.js.
import { markPart } from "../marking/marker.js";
import { lang } from "../tables.js";
import { calculator } from "./calculator.js";
import { keepFitted } from "./fitting.js";
import { home } from "./home.js";
import { labs } from "./labs.js";
import { keepOffline } from "./offline.js";
import { say } from "./page.js";
import { problemAt } from "./pools.js";
import { practise } from "./practice.js";
import { problemView } from "./problem.js";
import { search } from "./search.js";
import { runTest } from "./testing.js";

const root = document.querySelector("[data-page]");
const { page, subject } = root.dataset;

async function keepThisEdition() {
  const [isKept, told] = [await keepOffline(lang), document.querySelector("#offline")];
  if (isKept && told) told.textContent = say("site.works-offline");
}

({
  home: () => home(root),
  practice: () => practise(root, subject),
  review: () => practise(root, null),
  test: () => runTest(root, "test"),
  placement: () => runTest(root, "placement"),
  calculator: () => calculator(root),
  labs: () => labs(root),
  search: () => search(root),
})[page]();

keepFitted();

addEventListener("load", keepThisEdition);

// So that they can be tried from the console.
Object.assign(sigsheet, { markPart, problemView, problemAt });
