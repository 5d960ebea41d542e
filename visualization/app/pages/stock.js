// The first page: pick a stock.
import { element } from '../dom.js';
import { request } from '../server.js';
import { groups } from './stock/picker.js';

export async function show(page, signal) {
  const { folder, own, bundled } = await request('stocks', { signal });
  page.append(element('div', { class: 'stack' }, element('h1', {}, 'Pick a stock'), groups(own, `in ${folder}`), groups(bundled)));
}
