// Finds annotations by their words or their values, whatever the case and the accents.

const searchField = byId("search");
let matches = [];
let matchIndex = -1;

const fold = (content) =>
  content
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
let foldedStrings;

/** A match in the text counts for the shortest element round it, and not for its sentence as well. */
function findItems(query) {
  foldedStrings ??= data.strings.map(fold);
  const wanted = fold(query);
  const hits = foldedStrings.map((content) => content.includes(wanted));
  const says = (item) => {
    const own = item.kind === "element" ? text.slice(item.from, item.to) : (item.runs?.join("") ?? item.form);
    return Boolean(own) && fold(own).includes(wanted);
  };
  const saying = new Set(items.filter(says));
  const isShortest = (item) =>
    !childrenOf.get(item)?.some((child) => child.kind === "element" && saying.has(child));
  const hasValue = (item) => item.strings.some((string, index) => index % 2 && hits[string]);
  return items.filter((item) => hasValue(item) || (saying.has(item) && isShortest(item))).sort(inTextOrder);
}

function showMatch(step) {
  if (matches.length) {
    matchIndex = (matchIndex + step + matches.length) % matches.length;
    goTo(matches[matchIndex], { focus: false });
  }
  const tally = matches.length ? `${matchIndex + 1}/${matches.length}` : "none";
  byId("matches").value = searchField.value.trim() ? tally : "";
}

function startSearch() {
  let searched = "";
  let timer;
  const search = (step) => {
    clearTimeout(timer);
    const query = searchField.value.trim();
    if (query === searched) return showMatch(step);
    searched = query;
    matches = query ? findItems(query) : [];
    matchIndex = 0;
    showMatch(0);
  };
  searchField.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(search, 300, 0);
  });
  searchField.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) search(event.shiftKey ? -1 : 1);
  });
}
