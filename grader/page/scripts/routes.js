// The addresses of the views. They are fragments, so Back and bookmarks work from a disk.

export const REDRAW = "mechbank-redraw";

/** @param {Problem} problem */
export function problemRoute(problem) {
  return `#/problem/${encodeURIComponent(problem.id)}`;
}

/** Draw the present view again, as what it shows has changed. */
export function redraw() {
  dispatchEvent(new Event(REDRAW));
}

/** @param {string} route */
export function go(route) {
  if (location.hash === route) redraw();
  else location.hash = route;
}
