// Small tools that know nothing of annotations.

const byId = (id) => document.getElementById(id);

/** A new element. Strings among the children become text, never markup. */
function make(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/** An element for the user's own words, which may run either way. */
function words(tag, className, content) {
  const node = make(tag, className, content);
  node.dir = "auto";
  return node;
}

function makeSvg(tag, attributes) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function addTo(map, key, value) {
  if (map.has(key)) map.get(key).push(value);
  else map.set(key, [value]);
}

/** The index of the first entry that passes a test, which all later entries pass too. */
function firstIndex(list, test) {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(list[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

function shorten(content, most) {
  const letters = [
    ...content
      .slice(0, 4 * most + 4)
      .replace(/\s+/g, " ")
      .trim(),
  ];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
}

function counted(number, noun) {
  return `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
}

function clock(milliseconds) {
  if (milliseconds === null) return "?";
  const padded = (number, digits) => String(Math.floor(number)).padStart(digits, "0");
  const minutes = Math.floor(milliseconds / 60000);
  const head = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${padded(minutes % 60, 2)}`;
  return `${head}:${padded((milliseconds / 1000) % 60, 2)}.${padded(milliseconds % 1000, 3)}`;
}

const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** Whether the first letter runs from right to left, or undefined if there is no letter. */
function runsLeft(content) {
  const letter = content.match(/[\p{L}\u200e\u200f]/u);
  return letter ? RIGHT_TO_LEFT.test(letter[0]) : undefined;
}

/** A function that gives the width of a string in the font of a class. */
function ruler(className) {
  const sample = make("span", className);
  document.body.append(sample);
  const { fontWeight, fontSize, fontFamily } = getComputedStyle(sample);
  const context = document.createElement("canvas").getContext("2d");
  context.font = `${fontWeight} ${fontSize} ${fontFamily}`;
  sample.remove();
  const known = new Map();
  return (content) => {
    if (!known.has(content)) known.set(content, context.measureText(content).width);
    return known.get(content);
  };
}
