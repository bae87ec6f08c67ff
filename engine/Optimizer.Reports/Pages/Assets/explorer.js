// Links the views of the front: a brush narrows all of them, and a pick shows in all of them.
(() => {
  const byId = id => document.getElementById(id);
  const { columns: objectives, limits, recommended, cost, tradeOffs } = reportData.front;
  const columns = [...objectives, ...limits];
  for (const column of columns) {
    column.values = column.values.map(value => value ?? Infinity);
    column.format = formatter(column);
  }

  const all = columns[0].values.map((_, row) => row);
  const varying = objectives.filter(column => column.values.some(value => value !== column.values[0]) && column.values.some(Number.isFinite));
  const figures = varying.filter(column => !column.isVariable);
  const state = { rows: all, picked: recommended, recommended };
  const parallel = parallelCoordinates(byId('parallel'), varying, redrawSoon);
  const table = policyTable(byId('policies'), columns, columns.find(column => column.key === cost), pick);
  let isPending = false;

  // The function returned takes a value and, where room is short, the few digits wanted.
  function formatter({ isVariable, isShare, digits = 4, choices, values }) {
    if (choices.length) return value => choices[Math.round(value)];
    if (isShare) return (value, fewDigits) => {
      const fewDecimals = value > 0.999 ? 2 : 1;
      return `${(100 * value).toFixed(fewDigits ? fewDecimals : digits)}%`;
    };

    // One number of decimals for the whole column keeps its digits in line.
    const typical = [...values].sort((a, b) => a - b)[Math.floor(0.9 * (values.length - 1))];
    const decimals = Math.min(8, Math.max(0, digits - 1 - Math.floor(Math.log10(typical || 1))));
    const isExact = isVariable || values.every(Number.isInteger);
    const options = (value, fewDigits) => {
      if (fewDigits && value >= 1000) return { maximumFractionDigits: 0 };
      if (fewDigits) return { maximumSignificantDigits: fewDigits, maximumFractionDigits: decimals, roundingPriority: 'lessPrecision' };
      if (isExact) return { maximumSignificantDigits: 10 };
      return { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
    };
    return (value, fewDigits) => value === Infinity ? 'never' : value.toLocaleString('en', options(value, fewDigits));
  }

  function drawScatter(hidden) {
    const [across, up] = ['across', 'up'].map(id => varying[byId(id).selectedIndex]);
    const trace = (rows, marker) => ({
      mode: 'markers', marker, customdata: rows, hoverinfo: 'text',
      x: rows.map(row => across.values[row]), y: rows.map(row => up.values[row]),
      text: rows.map(row => columns.filter(column => column.isVariable).map(column => `${column.key}=${plain(column.format(column.values[row]))}`).join(', ')),
    });
    const axis = column => ({
      title: { text: plain(column.title) }, tickformat: column.isShare ? '.6~%' : '',
      ...column.choices.length && { tickvals: column.choices.map((_, i) => i), ticktext: column.choices.map(plain) },
    });
    const size = all.length > 1000 ? 4 : 7;
    return drawChart(byId('scatter'), [
      { ...trace(hidden, { color: '#dde3ea', size }), hoverinfo: 'skip' },
      trace(state.rows, { color: colour('main'), size, opacity: 0.6 }),
      trace([state.picked], { color: colour('ink'), size: 12 }),
      trace([recommended], { color: colour('accent'), size: 13 }),
    ], { showlegend: false, xaxis: axis(across), yaxis: axis(up) });
  }

  // plotly reads a few tags in its labels.
  function plain(text) {
    return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  }

  function drawCard() {
    const card = byId('picked');
    card.replaceChildren();
    element(card, 'h3', state.picked === recommended ? 'Recommended policy' : 'Selected policy');
    const list = element(card, 'dl');
    for (const column of columns) {
      element(list, 'dt', column.isVariable ? `${column.title} (${column.key})` : column.title);
      element(list, 'dd', column.format(column.values[state.picked]));
    }
  }

  function redraw() {
    isPending = false;
    state.rows = all.filter(parallel.keeps);
    const hidden = all.filter(row => !parallel.keeps(row));
    byId('shown').textContent = `${hidden.length ? `${state.rows.length.toLocaleString('en')} of ` : ''}${all.length.toLocaleString('en')} policies`;
    byId('clear').hidden = !hidden.length;
    parallel.draw([
      { rows: hidden, stroke: '#e9eef3', lineWidth: 0.5, alpha: 1 },
      { rows: state.rows, stroke: colour('main'), lineWidth: state.rows.length > 1000 ? 0.5 : 1, alpha: Math.min(0.7, 0.1 + 25 / state.rows.length) },
      { rows: [state.picked], stroke: colour('ink'), lineWidth: 2.5, alpha: 1 },
      { rows: [recommended], stroke: colour('accent'), lineWidth: 3, alpha: 1 },
    ]);
    table.draw(state);
    drawCard();
    return drawScatter(hidden);
  }

  function redrawSoon() {
    if (!isPending) requestAnimationFrame(redraw);
    isPending = true;
  }

  function pick(row) {
    state.picked = row;
    redrawSoon();
  }

  const preferred = tradeOffs.map(key => figures.find(column => column.key === key)).find(Boolean) ?? figures[1];
  for (const [id, column] of [['across', preferred ?? varying[0]], ['up', figures[0] ?? varying[0]]]) {
    varying.forEach(each => element(byId(id), 'option', each.label));
    byId(id).selectedIndex = varying.indexOf(column);
    byId(id).onchange = redrawSoon;
  }
  byId('clear').onclick = () => { parallel.clear(); redrawSoon(); };
  followWidth(byId('scatter'), width => Plotly.relayout(byId('scatter'), { width }));
  redraw().then(scatter => scatter.on('plotly_click', event => pick(event.points[0].customdata)));
})();
