// Stands behind Material's search box, and matches folded substrings, since Japanese has no spaces to split on.

const [SETUP, READY, QUERY, RESULT] = [0, 1, 2, 3];
const MOST_RESULTS = 30;
const SNIPPET = { before: 40, after: 110 };
let pages = [];

// Full and half width, case, the three spellings of micro, spaces and hyphens do not count.
const fold = (text) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll("μ", "u")
    .replace(/[\s\-_‐−–・,]/g, "");
const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

// Where the word stands, but not as the tail of a longer number: 50uW is not in 250uW.
function places(text, word) {
  const found = [];
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!/\d/.test(word[0]) || !/[\d.]/.test(text[at - 1] ?? "")) found.push(at);
  }
  return found;
}

function score(page, word) {
  const count = places(page.folded.text, word).length;
  const inKeys = page.folded.keys.some((key) => places(key, word).length);
  const inTitle = places(page.folded.title, word).length > 0;
  // The more of the title the word makes up, the more the page is about it.
  const ofTitle = inTitle ? 100 + (300 * word.length) / page.folded.title.length : 0;
  return 1000 * page.folded.keys.includes(word) + ofTitle + 50 * inKeys + 10 * Math.log2(1 + count);
}

function snippet(page, word) {
  const [at] = places(page.folded.text, word);
  if (at === undefined) return escaped(page.text.slice(0, SNIPPET.before + SNIPPET.after));
  const origins = page.text.split("").flatMap((letter, index) => Array(fold(letter).length).fill(index));
  const [start, stop] = [origins[at], origins[at + word.length - 1] + 1];
  const before = (start > SNIPPET.before ? "…" : "") + page.text.slice(Math.max(0, start - SNIPPET.before), start);
  return `${escaped(before)}<mark>${escaped(page.text.slice(start, stop))}</mark>${escaped(page.text.slice(stop, stop + SNIPPET.after))}`;
}

function search(query) {
  const whole = fold(query);
  const words = query.split(/\s+/).map(fold).filter(Boolean);
  if (!whole) return [];
  const scored = pages.map((page) => {
    const [phrase, each] = [score(page, whole), words.map((word) => score(page, word))];
    const points = phrase || (each.every(Boolean) ? each.reduce((sum, one) => sum + one) / each.length / 4 : 0);
    return { page, word: phrase ? whole : words[0], points: points * page.boost };
  });
  return scored
    .filter((hit) => hit.points)
    .sort((a, b) => b.points - a.points)
    .slice(0, MOST_RESULTS)
    .map(({ page, word, points }) => [
      { location: page.location, title: escaped(page.title), text: snippet(page, word), score: points, terms: {} },
    ]);
}

self.onmessage = ({ data: { type, data } }) => {
  if (type === SETUP) {
    pages = data.docs.map((page) => ({
      ...page,
      folded: { title: fold(page.title), text: fold(page.text), keys: page.keys.map(fold) },
    }));
    self.postMessage({ type: READY });
  } else if (type === QUERY) {
    self.postMessage({ type: RESULT, data: { items: search(data) } });
  }
};
