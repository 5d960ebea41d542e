// The report's data. The workbench gives the same scripts its own.

const DATA = JSON.parse(document.getElementById('data').textContent);
