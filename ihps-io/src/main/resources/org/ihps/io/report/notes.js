// The parts of a page that are only text.

function drawNotes({assumptions}) {
  const note = assumptions.length ? '' : 'Nothing: the case gives every value.';
  card(section('Assumptions').cards, 'What the case leaves out, and what was taken instead', note, true)
    .body.append(el('div', 'scroll', el('ul', '', assumptions.map(text => el('li', '', text)))));
}

function drawTables({tables}) {
  const {cards} = section('Tables');
  tables.forEach(({title, columns, rows}) => card(cards, title, '', true).body.append(table(columns, rows)));
}
