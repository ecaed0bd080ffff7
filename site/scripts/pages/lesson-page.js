// Starts a lesson. It has a script of its own, so that it loads none of the site's other pages.
import { lang } from "../tables.js";
import { keepFitted } from "./fitting.js";
import { lesson } from "./lesson.js";
import { keepOffline } from "./offline.js";

const topic = document.querySelector("[data-page]").dataset.subject;

// Someone who only reads one lesson is not sent the whole site: that waits for a first answer.
lesson(topic, () => keepOffline(lang));
keepFitted();
