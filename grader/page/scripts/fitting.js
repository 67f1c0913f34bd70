// Browsers do not break a line inside MathML, so a long formula would run off a phone's screen.

const BREAKS_BEFORE = new Set(["=", "+", "−", "×", "≈", "≤", "≥"]);

/**
 * Keep all that `root` holds within its width, as its content or its size changes.
 * @param {HTMLElement} root
 */
export function keepFitted(root) {
  let due = false;
  const schedule = () => {
    if (due) return;
    due = true;
    requestAnimationFrame(() => {
      fit(root);
      due = false;
    });
  };
  new ResizeObserver(schedule).observe(root);
  new MutationObserver(schedule).observe(root, { childList: true, subtree: true });
  document.fonts.addEventListener("loadingdone", schedule);
}

/** @param {HTMLElement} root */
function fit(root) {
  const overflowing = () => [...root.querySelectorAll(".scrolls")].filter(overflows);
  for (const box of overflowing()) {
    const wide = (/** @type {Element} */ math) => math.scrollWidth > 0.6 * box.clientWidth;
    [...box.querySelectorAll("math")].filter(wide).forEach(breakUp);
  }
  // What still overflows can be scrolled, so a keyboard must be able to reach it.
  for (const box of overflowing()) box.setAttribute("tabindex", "0");
}

/** @param {Element} box */
function overflows(box) {
  return box.scrollWidth > box.clientWidth + 1;
}

/**
 * Make one formula several, so that a line can break before each outermost operator.
 * @param {Element} math
 */
function breakUp(math) {
  /** @type {Element[][]} */
  const runs = [[]];
  for (const child of math.children) {
    const afterTerm = runs[runs.length - 1].some((earlier) => earlier.localName !== "mo");
    if (afterTerm && child.localName === "mo" && BREAKS_BEFORE.has(child.textContent ?? "")) {
      child.setAttribute("form", "infix");
      runs.push([]);
    }
    runs[runs.length - 1].push(child);
  }
  if (runs.length < 2) return;
  const pieces = runs.flatMap((run) => {
    const piece = /** @type {Element} */ (math.cloneNode());
    piece.append(...run);
    return [piece, document.createElement("wbr")];
  });
  math.replaceWith(...pieces);
}
