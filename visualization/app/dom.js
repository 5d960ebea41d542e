// Builds the page from elements and text nodes, never from HTML, so that users' text stays text.

/** An element. Properties that begin with "on" are listeners, and the others are attributes. */
export function element(tag, properties = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.startsWith('on')) node.addEventListener(name.slice(2), value);
    else if (value === true) node.setAttribute(name, '');
    else if (value !== false && value != null) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child != null && child !== false));
  return node;
}

/** Shows a message across the top of the page; none clears it. */
export function alertUser(message = '') {
  document.getElementById('alert').textContent = message;
}
