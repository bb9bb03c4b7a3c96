// Puts the page together.

const root = document.documentElement;
const TALLEST_FRAME = 640;

/** The reader's own choice, else the editor's or the notebook's theme. With neither, the system's applies. */
function applyTheme() {
  const editorTheme = document.body.dataset.vscodeThemeKind;
  const notebookIsLight = window.frameElement?.ownerDocument.body.dataset.jpThemeLight;
  const isLight = editorTheme?.endsWith("light") ?? (notebookIsLight && notebookIsLight === "true");
  root.dataset.theme = settings.theme || (isLight === undefined ? "" : isLight ? "light" : "dark");
}

function switchTheme() {
  const isDark = root.dataset.theme
    ? root.dataset.theme === "dark"
    : matchMedia("(prefers-color-scheme: dark)").matches;
  settings.theme = isDark ? "light" : "dark";
  saveSettings();
  applyTheme();
}

function summary() {
  const total = (kind) =>
    bands.filter((band) => band.kind === kind).reduce((sum, band) => sum + band.count, 0);
  const layers = bands.filter((band) => band.kind === "span").length;
  const parts = [
    layers ? `${counted(total("span"), "annotation")} in ${counted(layers, "layer")}` : "No annotations",
  ];
  for (const kind of ["link", "note"]) if (total(kind)) parts.push(counted(total(kind), kind));
  return parts.join(" · ");
}

/** A header can have thousands of rows, so they wait until they are asked for. */
function offerHeaders() {
  const about = byId("about");
  about.hidden = !data.headers.length;
  const fill = ({ target }) => target.append(table(data.headers));
  about.firstElementChild.addEventListener("toggle", fill, { once: true });
}

/** In a notebook the frame takes the height of a short document. */
function fitFrame() {
  const frame = window.frameElement;
  if (!frame?.hasAttribute("data-leag")) return;
  root.classList.add("framed");
  new ResizeObserver(() => {
    const needed = Math.max(byId("page").offsetHeight + 4, selected ? 380 : 0);
    frame.style.height = `${Math.min(needed, TALLEST_FRAME)}px`;
  }).observe(byId("page"));
}

function rememberPlace() {
  let timer;
  history.scrollRestoration = "manual";
  addEventListener("scroll", () => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!isPrinting) settings.place = currentPlace();
      saveSettings();
    }, 150);
  });
}

applyTheme();
new MutationObserver(applyTheme).observe(document.body, { attributes: true });
byId("theme").addEventListener("click", switchTheme);
byId("summary").append(summary());
byId("side").hidden = false;
drawLegend();
offerHeaders();
fitFrame();
startReader();
startTimeline();
startSearch();
startControls();
rememberPlace();
addEventListener("beforeprint", () => setPrinting(true));
addEventListener("afterprint", () => setPrinting(false));
