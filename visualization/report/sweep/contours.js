// Contours on an uneven grid. Each cell is cut into four triangles about its centre, and every
// quantity is linear within a triangle, so bands, lines and the viable region all agree.
// A vertex is a list of numbers: [x, y, ...quantities].

const midway = (vertices) =>
  vertices[0].map((_, at) => vertices.reduce((sum, each) => sum + each[at], 0) / vertices.length);

/** The triangles over rows of vertices. A cell with a missing number at a corner is left out. */
function triangles(rows) {
  return rows.slice(1).flatMap((upper, row) =>
    upper.slice(1).flatMap((_, column) => {
      const corners = [rows[row][column], rows[row][column + 1], upper[column + 1], upper[column]];
      if (!corners.flat().every(isNumber)) return [];
      const centre = midway(corners);
      return corners.map((corner, at) => [corner, corners[(at + 1) % 4], centre]);
    }),
  );
}

/** The part of a convex polygon where quantity `at` is at least (or else under) a level. */
function cut(polygon, at, level, atLeast) {
  const keeps = (vertex) => vertex[at] >= level === atLeast;
  return polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length];
    const kept = keeps(from) ? [from] : [];
    if (keeps(from) === keeps(to)) return kept;
    const along = (level - from[at]) / (to[at] - from[at]);
    return [...kept, from.map((start, each) => start + along * (to[each] - start))];
  });
}

/** The polygons where every condition { at, level, atLeast } holds. */
function region(mesh, conditions) {
  const clipped = (triangle) =>
    conditions.reduce((rest, { at, level, atLeast }) => cut(rest, at, level, atLeast), triangle);
  return mesh.map(clipped).filter((polygon) => polygon.length > 2);
}

/** The segments along which quantity `at` crosses a level. */
function contour(mesh, at, level) {
  return mesh
    .map((triangle) =>
      cut(triangle, at, level, true).filter((vertex) => !triangle.includes(vertex)),
    )
    .filter((ends) => ends.length === 2);
}

/** Round levels that span low to high in at most about eight steps. */
function roundLevels(low, high) {
  if (!(high > low)) return [low, low];
  const rough = (high - low) / 8;
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * [1, 2, 5, 10].find((multiple) => multiple * decade >= rough * 0.75);
  const first = Math.floor(low / step);
  return indices(Math.ceil(high / step) - first + 1).map((at) =>
    Number(((first + at) * step).toPrecision(12)),
  );
}
