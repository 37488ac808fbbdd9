// Draws one panel as SVG. A "place" is a value, or on a logarithmic axis its exponent. Labels are only ever set as text.
const splitbenchPlot = (() => {
  const svg = (name, attributes = {}, ...children) => {
    const element = document.createElementNS('http://www.w3.org/2000/svg', name);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    element.append(...children);
    return element;
  };

  // A label is a list of pieces, each with its level: above the line, on it or below it.
  const plain = label => label.map(([piece, level]) => (level > 0 ? '^' : level < 0 ? '_' : '') + piece).join('');
  const text = (label, attributes) => svg('text', attributes, ...label.map(([piece, level], k) => {
    const rise = at => at > 0 ? 4.5 : at < 0 ? -2.5 : 0;
    return svg('tspan', {'font-size': level ? '75%' : '100%', dy: rise(k ? label[k - 1][1] : 0) - rise(level)}, piece);
  }));

  const place = (axis, value) => value === null || (axis.log && value <= 0) ? NaN : axis.log ? Math.log10(value) : value;
  const value = (axis, at) => axis.log ? 10 ** at : at;

  const number = (x, digits = 7) => {
    const rounded = Number(x.toPrecision(digits));
    const size = Math.abs(rounded);
    return size !== 0 && (size < 1e-3 || size >= 1e7) ? rounded.toExponential().replace('+', '') : String(rounded);
  };

  const multiples = ([low, high], step) => {
    const first = Math.ceil(low / step - 1e-9);
    return Array.from({length: Math.max(0, Math.floor(high / step + 1e-9) - first + 1)}, (_, k) => (first + k) * step);
  };

  const roundStep = rough => {
    const power = 10 ** Math.floor(Math.log10(rough));
    return power * [1, 2, 5, 10].find(factor => factor * power >= rough * (1 - 1e-9));
  };

  // Each is a place and a label.
  const ticks = (axis, range, most) => {
    const span = range[1] - range[0];
    if (axis.categories.length) {
      return multiples(range, Math.ceil(span / most)).filter(k => axis.categories[k]).map(k => [k, axis.categories[k]]);
    } else if (axis.log && span >= 1 && span < 2.2) {
      const round = multiples([range[0] - 1, range[1]], 1).flatMap(k => [1, 3].map(factor => factor * 10 ** k));
      return round.map(x => [Math.log10(x), [[number(x, 1).replace('-', '−'), 0]]]).filter(([at]) => at >= range[0] - 1e-9 && at <= range[1] + 1e-9);
    } else if (axis.log && multiples(range, 1).length > 1) {
      return multiples(range, Math.max(1, roundStep(span / most))).map(k => [k, [['10', 0], [String(k).replace('-', '−'), 1]]]);
    }
    const ends = range.map(at => value(axis, at));
    return multiples(ends, roundStep((ends[1] - ends[0]) / most)).map(x => [place(axis, x), [[number(x, 12).replace('-', '−'), 0]]]);
  };

  const MARKERS = {
    circle: 'm-3.3 0a3.3 3.3 0 1 0 6.6 0a3.3 3.3 0 1 0-6.6 0', square: 'm-3-3h6v6h-6z', triangle: 'm0-4.1l3.6 6.2h-7.2z',
    diamond: 'm0-4.1l4.1 4.1-4.1 4.1-4.1-4.1z', cross: 'm-3-3l6 6m0-6l-6 6', plus: 'm-4 0h8m-4-4v8'};
  const stroke = (style, d) => svg('path', {d, fill: 'none', stroke: style.colour, 'stroke-width': style.width, 'stroke-dasharray': style.dash.join(' ')});
  const marks = (style, points) => svg('path', {
    d: style.marker in MARKERS ? points.map(([x, y]) => `M${x} ${y}${MARKERS[style.marker]}`).join('') : '',
    fill: '#fff', stroke: style.colour, 'stroke-width': 1.2});
  const sample = style => svg('svg', {width: 30, height: 12, 'aria-hidden': true}, stroke(style, 'M0 6h30'), marks(style, [[15, 6]]));

  const ruler = document.createElement('canvas').getContext('2d');

  // The axes, and an inner picture that cuts off whatever lies outside them.
  const frame = (root, title, {x, y}, ranges, beside = 0) => {
    const width = root.parentNode.clientWidth;
    const height = Math.round(Math.min(0.75 * width, 420));
    const top = title.length ? 24 : 10;
    const high = height - top - 42;
    const down = ticks(y, ranges.y, Math.max(2, Math.min(y.categories.length ? 20 : 7, high / 26)));
    ruler.font = getComputedStyle(root).font;
    const widest = marks => Math.max(24, ...marks.map(([, label]) => ruler.measureText(label.map(([piece]) => piece).join('')).width));
    const left = 28 + widest(down);
    const longest = widest(ticks(x, ranges.x, 8));
    const wide = width - left - Math.max(longest / 2 + 2, beside + 16);
    const across = ticks(x, ranges.x, Math.max(2, Math.min(8, wide / (Math.max(42, longest) + 12))));
    // A curve that diverges must stay within the numbers that a browser draws.
    const share = (at, [from, to]) => Math.max(-50, Math.min((at - from) / (to - from), 50));
    const sx = at => Math.round(10 * wide * share(at, ranges.x)) / 10;
    const sy = at => Math.round(10 * high * (1 - share(at, ranges.y))) / 10;
    const inner = svg('svg', {x: left, y: top, width: wide, height: high});
    const grid = across.map(([at]) => `M${left + sx(at)} ${top}v${high + 4}`).concat(down.map(([at]) => `M${left - 4} ${top + sy(at)}h${wide + 4}`));
    const middle = {'text-anchor': 'middle'};
    const fitted = (label, room) => ({'font-size': Math.min(12, Math.max(9, 1.9 * room / Math.max(1, plain(label).length)))});
    Object.entries({width, height}).forEach(([key, size]) => root.setAttribute(key, size));
    root.replaceChildren(
      svg('path', {d: grid.join(''), stroke: '#e4e4e4'}), inner,
      svg('rect', {x: left, y: top, width: wide, height: high, fill: 'none', stroke: '#000', 'stroke-width': 0.7}),
      ...across.map(([at, label]) => text(label, {x: left + sx(at), y: top + high + 19, ...middle})),
      ...down.map(([at, label]) => text(label, {x: left - 6, y: top + sy(at) + 4, 'text-anchor': 'end'})),
      text(title, {x: left + wide / 2, y: 16, ...middle, ...fitted(title, wide + 30)}),
      text(x.title, {x: left + wide / 2, y: height - 5, ...middle, ...fitted(x.title, wide + 30)}),
      text(y.title, {transform: `translate(13 ${top + high / 2}) rotate(-90)`, ...middle, ...fitted(y.title, high + 30)}));
    const back = (pixels, length, [from, to]) => from + (to - from) * Math.max(0, Math.min(pixels / length, 1));
    const placeOf = event => {
      const corner = root.getBoundingClientRect();
      return {x: back(event.clientX - corner.left - left, wide, ranges.x), y: back(corner.top + top + high - event.clientY, high, ranges.y)};
    };
    return {inner, sx, sy, placeOf, left, top, wide, high};
  };

  const curves = (root, title, view, lines, ranges) => {
    const box = frame(root, title, view, ranges);
    const points = (line, column) => line.x.map((x, i) => [box.sx(place(view.x, x)), box.sy(place(view.y, line[column][i]))]).filter(([x, y]) => !isNaN(x + y));
    const path = all => all.length ? 'M' + all.join('L') : '';
    lines.filter(line => line.low).forEach(line => box.inner.append(
      svg('path', {d: path(points(line, 'low').concat(points(line, 'high').reverse())), fill: line.style.colour, opacity: 0.14})));
    lines.forEach((line, k) => {
      const all = points(line, 'y');
      // Curves take turns, so that their markers do not hide each other.
      const turn = ([x]) => Math.floor(6 * x / box.wide - (k + 0.5) / lines.length);
      const marked = all.filter((at, i) => line.marked || all.length === 1 || (i > 0 && turn(at) > turn(all[i - 1])));
      box.inner.append(svg('g', {class: 'curve'}, stroke(line.style, path(all)), marks(line.style, marked)));
    });
    return box;
  };

  const cells = (root, map, outlines, ranges) => {
    const box = frame(root, map.title, map, ranges, map.scale ? 58 : 0);
    const {sx, sy} = box;
    for (const {at: [x, y], fill} of map.cells) {
      const [width, height] = [sx(x + 0.5) - sx(x - 0.5), sy(y - 0.5) - sy(y + 0.5)];
      const arm = Math.min(6, width / 4, height / 4);
      box.inner.append(fill
        ? svg('rect', {x: sx(x - 0.5), y: sy(y + 0.5), width, height, fill, 'shape-rendering': 'crispEdges'})
        : svg('path', {d: `M${sx(x) - arm} ${sy(y) - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`, stroke: '#444'}));
    }
    for (const {style, points} of outlines) {
      box.inner.append(stroke(style, points.map(([x, y], i) => x === null ? '' : (points[i - 1]?.[0] === null ? 'M' : 'L') + [sx(x), sy(y)]).join('')));
    }
    if (map.scale) {
      const [from, to] = map.scale.range;
      const x = box.left + box.wide + 8;
      const bar = svg('foreignObject', {x, y: box.top, width: 10, height: box.high}, document.createElement('div'));
      Object.assign(bar.firstChild.style, {height: '100%', background: `linear-gradient(to top, ${map.colours})`});
      root.append(bar, text(map.scale.title, {x: x + 64, y: box.top + box.high + 36, 'text-anchor': 'end'}),
        ...ticks(map.scale, map.scale.range, 5).map(([at, label]) => text(label, {x: x + 14, y: box.top + box.high * (to - at) / (to - from) + 4})));
    }
    return box;
  };

  return {svg, plain, place, number, sample, curves, cells};
})();
