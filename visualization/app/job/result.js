// A finished job: its page in a frame, its downloads and its command.
import { element } from '../dom.js';
import { commandBox } from './command.js';

function size(bytes) {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** Where to download one of a result's files, or all of them as a zip if none is named. */
export function fileAddress(id, ...name) {
  return ['results', id, ...name].map(encodeURIComponent).join('/');
}

function downloads({ id, files }) {
  const link = ({ name, bytes }) =>
    element('a', { href: fileAddress(id, name), download: name, title: size(bytes) }, name);
  return element('div', { class: 'job-files' },
    element('h3', {}, `Saved in results/${id}`),
    element('div', { class: 'row' },
      element('a', { class: 'button', href: fileAddress(id), download: `${id}.zip` }, 'Download all'),
      files.each.map(link)));
}

function frame(job, title) {
  return element('iframe', { src: job.files.page, title, sandbox: 'allow-scripts', allow: 'fullscreen *', referrerpolicy: 'no-referrer' });
}

/** The elements that show a JobStatus that is done. */
export function result(job) {
  const { kind, answer, notes, command } = job.account;
  const kept = [downloads(job), ...(command ? [commandBox(command)] : [])];
  const remarks = notes.map((note) => element('p', { class: 'note' }, note));
  if (kind === 'replay') return [frame(job, 'The trial on the map'), ...kept, ...remarks];
  return [
    // The report has the rest of the answer.
    element('div', { class: 'job-answer', role: 'status' }, answer.slice(0, 1).map((text) => element('p', {}, text))),
    ...remarks,
    ...kept,
    frame(job, 'The report'),
  ];
}
