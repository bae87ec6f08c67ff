// Parallel coordinates with brushing, on a plain canvas: plotly's own need WebGL, which remote desktops and printers often lack.
function parallelCoordinates(place, columns, onBrush) {
  const height = 320, top = 52, bottom = height - 26;
  const canvas = place.appendChild(document.createElement('canvas'));
  const pen = canvas.getContext('2d');
  const axes = columns.map(makeAxis);
  let width = place.clientWidth, latest;

  // Each value's place on its axis, from 0 at the foot to 1. "Never" stands a little above the largest number.
  function makeAxis(column) {
    const finite = column.values.filter(Number.isFinite);
    const low = finite.reduce((a, b) => Math.min(a, b)), high = finite.reduce((a, b) => Math.max(a, b));
    const reach = finite.length < column.values.length ? 0.9 : 1;
    const places = column.values.map(value => value === Infinity ? 1 : reach * (value - low) / (high - low || 1));
    const grip = place.appendChild(document.createElement('div'));
    grip.className = 'axis';
    grip.dataset.key = column.key;
    Object.assign(grip.style, { top: `${top - 10}px`, height: `${bottom - top + 20}px` });
    const axis = { column, places, grip, ends: [low, reach < 1 ? Infinity : high], valueAt: at => at > reach ? Infinity : low + at / reach * (high - low) };
    grip.onpointerdown = event => brush(axis, event);
    return axis;
  }

  // A drag sets the axis's range, and a tap clears it.
  function brush(axis, start) {
    const at = event => Math.min(1, Math.max(0, (bottom + canvas.getBoundingClientRect().top - event.clientY) / (bottom - top)));
    const update = event => {
      axis.range = Math.abs(event.clientY - start.clientY) < 4 ? null : [at(start), at(event)].sort((a, b) => a - b);
      onBrush();
    };
    axis.grip.setPointerCapture(start.pointerId);
    axis.grip.onpointermove = update;
    axis.grip.onpointerup = axis.grip.onpointercancel = event => {
      axis.grip.onpointermove = axis.grip.onpointerup = axis.grip.onpointercancel = null;
      if (event.type === 'pointerup') update(event);
    };
  }

  const isNarrow = () => width < 560;
  const x = i => (isNarrow() ? 22 : 44) * (1 - 2 * i / (axes.length - 1)) + width * i / (axes.length - 1);
  const y = at => bottom - at * (bottom - top);

  function drawLines({ rows, stroke, lineWidth, alpha }) {
    Object.assign(pen, { strokeStyle: stroke, lineWidth, globalAlpha: alpha });
    for (const row of rows) {
      pen.beginPath();
      axes.forEach((axis, i) => pen.lineTo(x(i), y(axis.places[row])));
      pen.stroke();
    }
  }

  function write(text, i, at, style) {
    pen.font = `${style} ${isNarrow() ? 10 : 12}px ${pageStyle.fontFamily}`;
    const half = pen.measureText(text).width / 2, centre = Math.min(Math.max(x(i), half), width - half);
    Object.assign(pen, { strokeStyle: '#fff', lineWidth: 3, fillStyle: colour(style ? 'ink' : 'soft'), textAlign: 'center', lineJoin: 'round' });
    pen.strokeText(text, centre, at);
    pen.fillText(text, centre, at);
  }

  function drawAxis(axis, i) {
    axis.grip.style.left = `${100 * x(i) / width}%`;
    pen.fillStyle = colour('soft');
    pen.fillRect(x(i) - 0.5, top, 1, bottom - top);
    if (axis.range) {
      pen.fillStyle = '#1c273355';
      pen.fillRect(x(i) - 6, y(axis.range[1]), 12, y(axis.range[0]) - y(axis.range[1]));
      axis.range.forEach((at, end) => at % 1 && write(axis.column.format(axis.valueAt(at), 3), i, y(at) + (end ? -4 : 13), 'bold'));
    }
    write(axis.column.label, i, isNarrow() && i % 2 ? 12 : 26, 'bold');
    write(axis.column.format(axis.ends[1], 3), i, top - 8, '');
    write(axis.column.format(axis.ends[0], 3), i, bottom + 17, '');
  }

  function draw(layers) {
    latest = layers;
    [canvas.width, canvas.height] = [2 * width, 2 * height];
    pen.scale(2, 2);
    layers.forEach(drawLines);
    pen.globalAlpha = 1;
    axes.forEach(drawAxis);
  }

  followWidth(place, newWidth => { width = newWidth; draw(latest); });
  return {
    draw,
    keeps: row => axes.every(({ range, places }) => !range || (places[row] >= range[0] && places[row] <= range[1])),
    clear: () => axes.forEach(axis => { axis.range = null; }),
  };
}
