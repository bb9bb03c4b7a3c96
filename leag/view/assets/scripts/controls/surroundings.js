// Fits the page to the browser, editor or notebook that shows it: its theme, and the height of its frame.

import { saveSettings, settings } from "../document/settings.js";
import { byId } from "../tools/dom.js";
import { selectedItem } from "./selection.js";

const TALLEST_FRAME = 640;
const HEIGHT_FOR_DETAILS = 380;

const root = document.documentElement;

export function startTheme() {
  applyTheme();
  // VS Code tells of a new theme by changing the attributes of the body.
  new MutationObserver(applyTheme).observe(document.body, { attributes: true });
  byId("theme").addEventListener("click", switchTheme);
}

/** The reader's own choice, else the editor's or the notebook's theme. With neither, the system's applies. */
function applyTheme() {
  root.dataset.theme = settings.theme || surroundingTheme();
}

function surroundingTheme() {
  const editorTheme = document.body.dataset.vscodeThemeKind;
  if (editorTheme !== undefined) return editorTheme.endsWith("light") ? "light" : "dark";
  const notebookIsLight = window.frameElement?.ownerDocument.body.dataset.jpThemeLight;
  if (notebookIsLight !== undefined) return notebookIsLight === "true" ? "light" : "dark";
  return "";
}

function switchTheme() {
  const systemTheme = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const shown = root.dataset.theme || systemTheme;
  settings.theme = shown === "dark" ? "light" : "dark";
  saveSettings();
  applyTheme();
}

/** In a notebook the frame takes the height of a short document. */
export function fitFrame() {
  const frame = /** @type {HTMLElement | null} */ (window.frameElement);
  if (!frame?.hasAttribute("data-leag")) return;
  root.classList.add("framed");
  new ResizeObserver(() => {
    const needed = Math.max(byId("page").offsetHeight + 4, selectedItem() ? HEIGHT_FOR_DETAILS : 0);
    frame.style.height = `${Math.min(needed, TALLEST_FRAME)}px`;
  }).observe(byId("page"));
}
