// A sortable table that shows a page of rows at a time, so that thousands of policies stay quick.
function element(parent, tag, text = '') {
  const child = parent.appendChild(document.createElement(tag));
  child.textContent = text;
  return child;
}

function policyTable(table, columns, sortColumn, onPick) {
  const more = document.getElementById('more');
  const header = element(element(table, 'thead'), 'tr'), body = element(table, 'tbody');
  let direction = 1, limit = 10, latest;

  const headings = columns.map(column => {
    const heading = element(header, 'th');
    element(heading, 'button', column.label).onclick = () => {
      direction = column === sortColumn ? -direction : 1;
      sortColumn = column;
      draw(latest);
    };
    return heading;
  });
  more.onclick = () => { limit += 100; draw(latest); };

  function draw(state) {
    latest = state;
    const { values } = sortColumn;
    const rows = [...state.rows].sort((a, b) => values[a] === values[b] ? a - b : direction * (values[a] - values[b])).slice(0, limit);
    const focused = body.contains(document.activeElement);
    headings.forEach((heading, i) => { heading.ariaSort = columns[i] !== sortColumn ? 'none' : direction > 0 ? 'ascending' : 'descending'; });
    body.replaceChildren();
    for (const row of rows) {
      const line = element(body, 'tr');
      line.className = row === state.recommended ? 'stressed' : row === state.picked ? 'picked' : '';
      line.tabIndex = 0;
      line.onclick = () => onPick(row);
      line.onkeydown = event => event.key === 'Enter' ? onPick(row) : undefined;
      columns.forEach(column => element(line, 'td', column.format(column.values[row])));
      if (focused && row === state.picked) line.focus({ preventScroll: true });
    }
    more.hidden = rows.length === state.rows.length;
    document.getElementById('rows').textContent = more.hidden ? '' : `The first ${rows.length} of ${state.rows.length.toLocaleString('en')}. front.csv lists the whole front.`;
  }

  return { draw };
}
