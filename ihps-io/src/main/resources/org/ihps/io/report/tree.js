// A network as a tree from its first source, laid out in rows so that no pipes cross.

/**
 * A place for each node, parents first: {node, parent, pipe, stretches, distanceM, x, row}.
 * `stretches` are the supply temperatures along its pipe, from the parent on.
 */
function layOut({nodes, pipes, sources}) {
  const pipesAt = nodes.map(() => []);
  pipes.forEach(pipe => [pipe.from, pipe.to].forEach(end => pipesAt[end].push(pipe)));
  const place = (index, more) => ({index, node: nodes[index], children: [], ...more});
  const places = [place(sources[0].node, {distanceM: 0, x: 0})];
  for (const parent of places) {
    for (const pipe of pipesAt[parent.index].filter(other => other !== parent.pipe)) {
      const forward = pipe.upstream === parent.index;
      const child = place(pipe.from === parent.index ? pipe.to : pipe.from, {
        parent, pipe, stretches: pipe.along && (forward ? pipe.along : [...pipe.along].reverse()),
        distanceM: parent.distanceM + pipe.lengthM,
        // The root of the length keeps a short pipe visible beside a long main.
        x: parent.x + Math.sqrt(pipe.lengthM),
      });
      parent.children.push(child);
      places.push(child);
    }
  }
  for (const each of [...places].reverse()) {
    each.reach = most([each.x, ...each.children.map(child => child.reach)]);
    each.rows = Math.max(1, total(each.children.map(child => child.rows)));
  }
  places[0].row = 0;
  for (const each of places) {
    let row = each.row;
    for (const child of each.children.sort((a, b) => b.reach - a.reach)) {
      child.row = row;
      row += child.rows;
    }
  }
  return places;
}

/** The places from the root's first child to `end`. */
function pathTo(end) {
  const path = [];
  for (let place = end; place.parent; place = place.parent) path.unshift(place);
  return path;
}
