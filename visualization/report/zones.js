// The zones of rapid status. The letters tell them apart without colour.

const ZONES = [
  { status: 'red', label: 'Red', letter: 'R', color: colour('vermilion'), text: '#fff' },
  { status: 'amber', label: 'Amber', letter: 'A', color: colour('yellow'), text: colour('ink') },
  { status: 'green', label: 'Green', letter: 'G', color: colour('green'), text: '#fff' },
];
