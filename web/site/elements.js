// Text gets into the page only this way or by textContent, so it never becomes markup.

/** @type {(id: string) => any} */
export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}
