// Makes, finds and measures elements of the page.

/**
 * An element that page.html has.
 * @param {string} id
 */
export function byId(id) {
  const node = document.getElementById(id);
  if (!node) throw new Error(`the page has no #${id}`);
  return node;
}

/**
 * A new element. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(Node | string)[]} children
 */
export function make(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

/**
 * An element for the user's own words, which may run either way.
 * @param {keyof HTMLElementTagNameMap} tag
 * @param {string} className
 * @param {string} content
 */
export function words(tag, className, content) {
  const node = make(tag, className, content);
  node.dir = "auto";
  return node;
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Record<string, string | number>} attributes
 */
export function makeSvg(tag, attributes) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  return node;
}

/**
 * A function that gives the width of a string in the font of a class.
 * @param {string} className
 * @returns {(content: string) => number}
 */
export function ruler(className) {
  const sample = make("span", className);
  document.body.append(sample);
  const { fontWeight, fontSize, fontFamily } = getComputedStyle(sample);
  sample.remove();
  const context = /** @type {CanvasRenderingContext2D} */ (make("canvas", "").getContext("2d"));
  context.font = `${fontWeight} ${fontSize} ${fontFamily}`;
  const known = new Map();
  return (content) => {
    if (!known.has(content)) known.set(content, context.measureText(content).width);
    return known.get(content);
  };
}

/**
 * A listener that acts once its events have paused.
 * @param {number} milliseconds
 * @param {() => void} action
 */
export function afterPause(milliseconds, action) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, milliseconds);
  };
}
