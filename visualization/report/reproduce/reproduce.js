// The page of `redd reproduce`. Its tables come complete; this only narrows them.

const FILTERS = [
  ['Every comparison', '.MET, .MISSED'],
  ['Differences', '.MISSED'],
  ['Published figures', '.paper'],
  ["A peer's figures", '.peer'],
  ['Check values', '.check'],
];

function showOnly(selector) {
  document.querySelectorAll('.figures tr[class]').forEach((row) => {
    row.hidden = !row.matches(selector);
  });
  document.querySelectorAll('.figures, .figures tbody').forEach((part) => {
    part.hidden = !part.querySelector(selector);
  });
}

const labels = FILTERS.map(([label]) => label);
byId('filters').append(picker('Show', labels, 0, (chosen) => showOnly(FILTERS[chosen][1])));
