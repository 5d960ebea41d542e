// Replaces a form under the user's hands without losing a click, the focus or half-typed text.

/** Returns redraw(focus, replace). `focus` is the path of a field to move to, if any. */
export function redrawer(page, signal) {
  let isPressed = false;
  let waiting;
  const release = () =>
    setTimeout(() => {
      isPressed = false;
      waiting?.();
    });
  // A list that is open keeps the pointer, and never tells of its release.
  page.addEventListener('pointerdown', (event) => (isPressed = !event.target.closest('select')), { signal });
  for (const type of ['pointerup', 'pointercancel']) window.addEventListener(type, release, { signal });
  // Text that is still being typed counts when the page is reloaded.
  window.addEventListener('pagehide', () => document.activeElement.dispatchEvent(new Event('blur')), { signal });

  const named = (name) => page.querySelector(`[name="${CSS.escape(name)}"]`);

  return function redraw(focus, replace) {
    waiting = isPressed ? () => redraw(focus, replace) : undefined;
    if (waiting) return;
    const before = page.contains(document.activeElement) ? document.activeElement : undefined;
    const { value, selectionStart, selectionEnd, dataset } = before ?? {};
    const isTyping = dataset?.committed !== undefined && value !== dataset.committed;
    const scrolled = page.querySelector('.scroll')?.scrollLeft;
    // Removing a box leaves it, which must not count as finishing it.
    if (isTyping) dataset.committed = value;
    const owner = before?.closest('[data-path]')?.dataset.path;
    replace();
    page.querySelector('.scroll')?.scrollTo(scrolled, 0);
    const within = (path) => page.querySelector(`[data-path="${CSS.escape(path)}"]`);
    const firstIn = (path) => within(path)?.querySelector('input, select, textarea') ?? within(path)?.querySelector('button');
    const wanted = focus && (named(focus) ?? named(`grid ${focus}`) ?? firstIn(focus));
    if (wanted) return wanted.focus();
    if (!before || before.isConnected) return;
    const after = named(before.getAttribute('name'));
    (after ?? (owner && firstIn(owner)))?.focus({ preventScroll: true });
    if (after?.dataset.committed === undefined) return;
    if (isTyping) after.value = value;
    after.setSelectionRange(selectionStart, selectionEnd);
  };
}
