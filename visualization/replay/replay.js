'use strict';
// Plays a film on a canvas, as Painter.java does in Java 2D. Java decides all that is in it.
const reel = JSON.parse(document.getElementById('reel').textContent);
const canvas = document.querySelector('canvas');
const pen = canvas.getContext('2d');
const [play, time, date, zoom, life] = ['play', 'time', 'date', 'zoom', 'life'].map(id => document.getElementById(id));
const speed = document.querySelector('[name=speed]');
const outlines = reel.glyphs.map(glyph => path([glyph.outline], true));
let day = reel.firstDay;
let playing = null;
let followed = null;

function path(lines, closed) {
  const result = new Path2D();
  for (const line of lines) {
    line.forEach(([x, y], i) => (i ? result.lineTo(x, y) : result.moveTo(x, y)));
    if (closed) result.closePath();
  }
  return result;
}

function shape(outline, fill, stroke, width) {
  Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: width });
  if (fill) pen.fill(outline, 'evenodd');
  if (stroke) pen.stroke(outline);
}

function write([words, [x, y], size, bold, colour, align, room, halo]) {
  const font = px => `${bold ? 'bold ' : ''}${px}px Arial, Helvetica, sans-serif`;
  pen.font = font(size);
  const width = pen.measureText(words).width;
  const fit = Math.min(1, room / width);
  Object.assign(pen, { font: font(size * fit), fillStyle: colour, strokeStyle: halo, lineWidth: 7 });
  if (halo) pen.strokeText(words, x - align * width * fit, y);
  pen.fillText(words, x - align * width * fit, y);
}

/** A fish's x, y and heading today. */
function pose(line) {
  let next = 1;
  while (next < line.length - 1 && line[next][0] <= day) next++;
  const [[start, ax, ay], [end, bx, by]] = [line[next - 1], line[next]];
  const share = Math.min(1, (day - start) / Math.max(0.1, end - start));
  const [, x, y] = line[ax === bx && ay === by ? Math.max(0, next - 2) : next - 1];
  return [ax + (bx - ax) * share, ay + (by - ay) * share, Math.atan2(by - y, bx - x)];
}

function fishToday(scene) {
  return scene.fish.filter(([from, until]) => day >= from && day < until).sort((a, b) => a[3] - b[3]);
}

function closeUp() {
  return reel.beaches[zoom.selectedIndex - 1]?.closeUp;
}

function draw() {
  const scale = (canvas.clientWidth * devicePixelRatio) / reel.width;
  if (canvas.width !== Math.round(reel.width * scale)) {
    canvas.width = Math.round(reel.width * scale);
    canvas.height = Math.round(reel.height * scale);
  }
  pen.setTransform(scale, 0, 0, scale, 0, 0);
  pen.lineCap = pen.lineJoin = 'round';
  const texts = paint(reel.lake);
  if (closeUp()) {
    pen.save();
    pen.beginPath();
    pen.rect(...reel.map);
    pen.clip();
    texts.push(...paint(closeUp()));
    pen.restore();
  }
  for (const fish of fishToday(closeUp() ?? reel.lake).filter(fish => fish[5] === followed)) {
    const ring = new Path2D();
    ring.arc(...pose(fish[4]).slice(0, 2), 28, 0, 2 * Math.PI);
    shape(ring, '', '#b0179b', 5);
  }
  describe(texts);
}

/** Draws a scene as it is today, and returns its words. */
function paint(scene) {
  const cues = scene.cues.filter(([from, until]) => day >= from && day < until);
  const marks = scene.backdrop.concat(cues.map(cue => cue[2]));
  const texts = marks.filter(Array.isArray);
  for (const { lines, centre, radius, fill, stroke, width = 2.5 } of marks.filter(mark => !Array.isArray(mark))) {
    const outline = path(lines ?? [], fill);
    if (centre) outline.arc(...centre, radius, 0, 2 * Math.PI);
    shape(outline, fill, stroke, width);
  }
  texts.filter(text => !text[7]).forEach(write);
  for (const [, , glyph, length, line] of fishToday(scene)) {
    const [x, y, heading] = pose(line);
    const size = length / reel.glyphLength;
    pen.save();
    pen.globalAlpha = length < reel.faintBelow ? 0.5 : 1;
    pen.translate(x, y);
    pen.rotate(heading);
    pen.scale(size, size);
    shape(outlines[glyph], reel.glyphs[glyph].fill, reel.glyphs[glyph].stroke, 0.9 / size);
    pen.restore();
  }
  texts.filter(text => text[7]).forEach(write);
  return texts;
}

/** Shows the life of a fish and its parents', or with null puts them away. */
function follow(id) {
  followed = id;
  life.hidden = id === null;
  const add = (tag, textContent) => life.append(Object.assign(document.createElement(tag), { textContent }));
  const section = (who, fish) => {
    add('h2', `${who} ${BigInt(fish).toLocaleString('en-US')}`);
    reel.lives[fish]?.[0].forEach(line => add('p', reel.lines[line]));
  };
  life.replaceChildren();
  if (id !== null) {
    const parents = reel.lives[id][1];
    section('Fish', id);
    parents.forEach((parent, i) => section(i ? 'Father: fish' : 'Mother: fish', parent));
    if (!parents.length) add('p', 'Its parents are not simulated.');
    life.scrollTop = 0;
  }
}

/** A click chooses a beach or a fish, or else goes back to the whole lake. */
function inspect(event) {
  const scale = reel.width / canvas.clientWidth;
  const away = ([x, y]) => Math.hypot(x - event.offsetX * scale, y - event.offsetY * scale);
  const nearest = (things, place, reach) =>
    things.filter(thing => away(place(thing)) <= reach).sort((a, b) => away(place(a)) - away(place(b)))[0];
  const fish = nearest(fishToday(closeUp() ?? reel.lake), each => pose(each[4]), 20);
  const beach = closeUp() ? undefined : nearest(reel.beaches, each => each.at, fish ? 12 : 42);
  if (beach || !fish) zoom.selectedIndex = reel.beaches.indexOf(beach) + 1;
  follow(fish && !beach ? fish[5] : null);
  draw();
}

/** The words beside and below the map, in reading order, for those who cannot see it. */
function describe(texts) {
  const column = ([, [x]]) => (x > reel.width * 0.7 ? 0 : 1);
  const ordered = [...texts].sort((a, b) => column(a) - column(b) || a[1][1] - b[1][1] || a[1][0] - b[1][0]);
  document.getElementById('words').textContent = ordered.map(text => text[0]).filter(Boolean).join(' · ');
}

function seek(target) {
  day = Math.max(reel.firstDay, Math.min(reel.lastDay, target));
  time.value = Math.floor(day);
  // The model has no leap years, and nor had 2001.
  const inYear = new Date(2001, 0, 1 + (Math.floor(day) % reel.daysAYear));
  const year = reel.firstYear + Math.floor(day / reel.daysAYear);
  date.value = `${inYear.toLocaleDateString('en-GB', { day: 'numeric', month: 'long' })} ${year}`;
  time.setAttribute('aria-valuetext', date.value);
  draw();
}

function pause() {
  cancelAnimationFrame(playing);
  playing = null;
  play.textContent = 'Play';
}

function toggle() {
  if (playing !== null) return pause();
  if (day >= reel.lastDay) seek(reel.firstDay);
  play.textContent = 'Pause';
  let before = null;
  playing = requestAnimationFrame(function tick(now) {
    // A tab that was hidden carries on from where it was.
    const seconds = Math.min(0.25, (now - (before ?? now)) / 1000);
    before = now;
    seek(day + (seconds * reel.daysAYear) / speed.value);
    if (day >= reel.lastDay) pause();
    else playing = requestAnimationFrame(tick);
  });
}

Object.assign(time, { min: reel.firstDay, max: reel.lastDay, oninput: () => seek(Number(time.value)) });
play.onclick = toggle;
canvas.onclick = inspect;
reel.beaches.forEach(beach => zoom.add(new Option(`Zoom: ${beach.name}`)));
Object.assign(zoom, { hidden: !reel.beaches.length, onchange: draw });
for (const [id, days] of [['back', -7], ['forward', 7]]) {
  document.getElementById(id).onclick = () => {
    pause();
    seek(Math.floor(day) + days);
  };
}
document.getElementById('full').onclick = () =>
  document.fullscreenElement ? document.exitFullscreen() : document.getElementById('stage').requestFullscreen();
document.onkeydown = event => {
  if (event.key === ' ' && !event.target.matches('button, select, summary')) {
    event.preventDefault();
    toggle();
  }
};
new ResizeObserver(() => requestAnimationFrame(draw)).observe(canvas);
seek(day);
