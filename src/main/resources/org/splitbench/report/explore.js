// Turns a figure into panels that can be read, zoomed and downloaded. Its points are loaded when it comes near the screen.
(() => {
  const {svg, plain, place, number, sample, curves, cells} = splitbenchPlot;
  const DRAG = 8;

  const html = (name, properties, ...children) => {
    const element = Object.assign(document.createElement(name), properties);
    element.append(...children);
    return element;
  };
  const rich = label => label.map(([piece, level]) => level ? html(level > 0 ? 'sup' : 'sub', {}, piece) : piece);
  const button = (name, onclick, ...content) => html('button', {type: 'button', name, onclick}, ...content);
  const within = (at, [low, high]) => at >= low - 1e-9 * (high - low) && at <= high + 1e-9 * (high - low);
  const nearest = (all, distance) => all.reduce((best, one) => distance(one) < distance(best) ? one : best, all[0]);

  // What both kinds of panel do. Each kind says how it is drawn, where a cursor can stand, and what is read there.
  class Panel {
    constructor(figure, data) {
      Object.assign(this, {figure, data, zoom: null, cursor: null});
      this.root = svg('svg', {tabindex: 0, role: 'application', 'aria-label': plain(data.title) + '. The arrow keys read values, + and - zoom, and 0 resets.'});
      this.readout = html('output', {className: 'readout'});
      this.element = html('div', {className: 'panel'}, this.root, this.readout);
      this.root.onpointerdown = event => this.press(event);
      this.root.onpointermove = event => this.move(event);
      this.root.onpointerup = event => this.release(event);
      this.root.onpointercancel = () => this.release(null);
      this.root.onpointerleave = event => event.pointerType === 'mouse' && this.show(null);
      this.root.onblur = () => this.show(null);
      this.root.onkeydown = event => this.type(event);
    }

    draw() {
      this.box = this.paint();
      this.overlay = svg('g');
      this.box.inner.append(this.overlay);
      this.show(this.readout.firstChild && this.cursor && this.snap(this.cursor));
    }

    // The cursor is remembered after its readout has gone, as the centre for zooming.
    show(cursor) {
      const [marks, rows] = cursor ? this.read(cursor) : [[], []];
      if (cursor) {
        this.cursor = cursor;
        this.figure.activate(this);
      }
      this.overlay?.replaceChildren(...marks);
      this.readout.replaceChildren(...rows.map(row => html('span', {}, ...row.map(cell => html('span', {}, ...[cell].flat())))));
      if (cursor) {
        this.keepInSight(cursor);
      }
    }

    // Where the window ends, the values rise over the panel, on the side away from the cursor.
    keepInSight(cursor) {
      const panel = this.element.getBoundingClientRect();
      const rise = Math.max(0, Math.min(panel.bottom + this.readout.offsetHeight - innerHeight, panel.height));
      const right = rise > 0 && this.box.sx(cursor.x) < this.box.wide / 2;
      Object.assign(this.readout.style, {marginTop: -rise + 'px', right: right ? 0 : ''});
    }

    press(event) {
      this.root.setPointerCapture(event.pointerId);
      this.dragged = event.pointerType === 'touch' ? null : event;
      this.move(event);
    }

    move(event) {
      const at = this.box.placeOf(event);
      this.show(this.snap(at));
      if (this.dragged) {
        const {x, y = this.ranges().y} = this.between(this.box.placeOf(this.dragged), at);
        const {sx, sy} = this.box;
        this.overlay.append(svg('rect', {x: sx(x[0]), y: sy(y[1]), width: sx(x[1]) - sx(x[0]), height: sy(y[0]) - sy(y[1]), fill: '#0058a0', opacity: 0.15}));
      }
    }

    release(event) {
      const start = this.dragged;
      this.dragged = null;
      if (start && event && Math.abs(event.clientX - start.clientX) > DRAG) {
        this.zoomTo(this.between(this.box.placeOf(start), this.box.placeOf(event)));
      }
    }

    type(event) {
      const steps = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1], Home: [-Infinity, 0], End: [Infinity, 0]}[event.key];
      const factor = {'+': 0.5, '=': 0.5, '-': 2, 0: Infinity}[event.key];
      if (event.ctrlKey || event.metaKey || event.altKey || !(steps || factor)) {
        return;
      }
      event.preventDefault();
      if (steps) {
        this.show(this.step(...steps));
      } else {
        this.zoomBy(factor);
      }
    }

    zoomBy(factor) {
      const scaled = name => {
        const [[low, high], [first, last]] = [this.ranges()[name], this.axes()[name].range];
        const span = Math.min(factor * (high - low), last - first);
        const from = Math.max(first, Math.min((this.cursor?.[name] ?? (low + high) / 2) - span / 2, last - span));
        return [from, from + span];
      };
      const [x, y] = ['x', 'y'].map(scaled);
      const whole = this.axes().x.range;
      this.zoomTo(factor > 1 && x[1] - x[0] >= 0.999 * (whole[1] - whole[0]) ? null : this.between({x: x[0], y: y[0]}, {x: x[1], y: y[1]}));
    }

    zoomTo(zoom) {
      if (!zoom || zoom.x[1] - zoom.x[0] > 1e-9 * Math.abs(zoom.x[1])) {
        this.figure.panels.filter(panel => panel.data.name === this.data.name).forEach(panel => Object.assign(panel, {zoom}).draw());
      }
    }
  }

  class Curves extends Panel {
    axes() {
      return this.data.views.find(view => view.x.name === this.figure.xName) ?? this.data.views[0];
    }

    lines() {
      return this.axes().lines.filter(line => !this.figure.hidden.has(line.key));
    }

    // Each point in the shown range of x, as its line and its index.
    points() {
      const {x} = this.axes();
      const range = this.zoom?.x ?? x.range;
      return this.lines().flatMap(line => line.x.flatMap((value, i) => within(place(x, value), range) ? [[line, i]] : []));
    }

    // The y axis closes in on what is left after zooming or hiding.
    ranges() {
      const {x, y} = this.axes();
      const changed = this.zoom || this.lines().length < this.axes().lines.length;
      const places = changed ? this.points().map(([line, i]) => place(y, line.y[i])).filter(at => within(at, y.range)) : [];
      const [low, high] = [Math.min, Math.max].map(end => places.reduce((a, b) => end(a, b), places[0]));
      const margin = 0.04 * (high - low);
      // A curve that levels off at the end of the axis must not hide in the frame.
      const air = y.log || y.categories.length ? 0 : 0.02 * (y.range[1] - y.range[0]);
      const whole = [y.range[0] - air, y.range[1] + air];
      return {x: this.zoom?.x ?? x.range, y: margin > 1e-9 * Math.abs(high) && !y.categories.length ? [low - margin, high + margin] : whole};
    }

    paint() {
      this.stops = [...new Set(this.points().map(([line, i]) => line.x[i]))].sort((a, b) => a - b).map(value => ({value, x: place(this.axes().x, value)}));
      return curves(this.root, this.data.title, this.axes(), this.lines(), this.ranges());
    }

    between(one, other) {
      return {x: [Math.min(one.x, other.x), Math.max(one.x, other.x)]};
    }

    snap(at) {
      return nearest(this.stops, stop => Math.abs(stop.x - at.x));
    }

    step(across) {
      const now = this.readout.firstChild ? this.stops.indexOf(this.snap(this.cursor)) : -1;
      return this.stops[Math.max(0, Math.min(now + across, this.stops.length - 1))];
    }

    // Nothing is interpolated: a line with no point at the cursor gives its last one before it, and says where that is.
    read(cursor) {
      const {x, y} = this.axes();
      const {sx, sy, high} = this.box;
      const where = (value, digits) => x.categories.length ? plain(x.categories[value]) : number(value, Number.isInteger(value) ? 10 : digits);
      const marks = [svg('path', {d: `M${sx(cursor.x)} 0v${high}`, stroke: '#666'})];
      const rows = [[rich(x.title), where(cursor.value), '']];
      for (const line of this.lines()) {
        const i = line.x.findLastIndex(value => value !== null && value <= cursor.value);
        const label = this.figure.data.legend[line.key]?.label;
        const known = i >= 0 && line.y[i] !== null;
        const remarks = !known ? [] : [
          line.low && line.low[i] !== null && line.high[i] !== null ? `band ${number(line.low[i], 3)} to ${number(line.high[i], 3)}` : '',
          line.x[i] === cursor.value ? '' : `at ${where(line.x[i], 3)}${i === line.x.length - 1 ? ', where the curve ends' : ''}`];
        rows.push([[sample(line.style), ...(label ? rich(label) : [line.name])], known ? number(line.y[i]) : '–', remarks.filter(Boolean).join(' ')]);
        if (known && !isNaN(place(y, line.y[i]) + place(x, line.x[i]))) {
          marks.push(svg('circle', {cx: sx(place(x, line.x[i])), cy: sy(place(y, line.y[i])), r: 3.5, fill: line.style.colour}));
        }
      }
      return [marks, rows];
    }

    table() {
      const {x, y} = this.axes();
      return [['panel', 'method', 'x_name', 'y_name', 'x', 'y', 'low', 'high'], ...this.points().map(([line, i]) => [
        this.data.name, line.name, x.name, y.name, x.categories.length ? plain(x.categories[line.x[i]]) : line.x[i],
        line.y[i], (line.low ?? line.y)[i], (line.high ?? line.y)[i]])];
    }
  }

  class Cells extends Panel {
    axes() {
      return this.data;
    }

    ranges() {
      return this.zoom ?? {x: this.data.x.range, y: this.data.y.range};
    }

    shown() {
      const {x, y} = this.ranges();
      return this.data.cells.filter(({at}) => within(at[0], x) && within(at[1], y));
    }

    paint() {
      const key = ({style}) => this.figure.data.legend.findIndex(entry => entry.style.colour === style.colour);
      return cells(this.root, this.data, this.data.outlines.filter(outline => !this.figure.hidden.has(key(outline))), this.ranges());
    }

    // Whole cells.
    between(one, other) {
      const ends = name => {
        const low = Math.floor(Math.min(one[name], other[name]) + 0.501);
        return [low - 0.5, Math.max(low, Math.ceil(Math.max(one[name], other[name]) - 0.501)) + 0.5];
      };
      return {x: ends('x'), y: ends('y')};
    }

    snap({x, y}) {
      const cell = nearest(this.shown(), ({at}) => Math.hypot(at[0] - x, at[1] - y));
      return cell && {x: cell.at[0], y: cell.at[1], cell};
    }

    step(across, up) {
      const from = this.readout.firstChild ? this.cursor : {x: -1, y: -1};
      return this.snap({x: from.x + Math.max(-1e4, Math.min(across, 1e4)), y: from.y + up});
    }

    read({x, y, cell}) {
      const {sx, sy} = this.box;
      const titles = {x: this.data.x.title, y: this.data.y.title, value: this.data.scale?.title};
      const outline = svg('rect', {x: sx(x - 0.5), y: sy(y + 0.5), width: sx(x + 0.5) - sx(x - 0.5), height: sy(y - 0.5) - sy(y + 0.5), fill: 'none', stroke: '#d00', 'stroke-width': 2});
      const rows = this.data.columns.map((name, c) => [titles[name] ? rich(titles[name]) : [name], cell.row[c] || '–', '']);
      return [[outline], rows.filter(([title]) => title.length)];
    }

    table() {
      return [this.data.columns, ...this.shown().map(cell => cell.row)];
    }
  }

  class Figure {
    constructor(element, data) {
      Object.assign(this, {data, hidden: new Set(), name: element.dataset.points.replace(/.*\/|\.js$/g, '')});
      this.panels = data.panels.map(panel => new (panel.views ? Curves : Cells)(this, panel));
      this.active = this.panels[0];
      this.xName = data.panels[0].views?.[0].x.name;
      this.caution = html('p', {className: 'notice'});
      const grid = html('div', {className: 'panels'}, ...this.panels.map(panel => panel.element));
      grid.style.maxWidth = this.panels.length === 1 ? '640px' : this.panels.length % 3 && this.panels.length < 5 ? '960px' : '';
      this.keys = data.legend.map((entry, k) => this.key(entry, k));
      const controls = html('div', {className: 'controls'}, html('div', {className: 'keys'}, ...this.keys), this.tools());
      element.querySelector('picture').after(html('div', {className: 'explorer'},
        html('p', {}, html('b', {}, ...rich(data.title))), controls, this.caution, grid, ...data.notes.map(note => html('p', {className: 'files'}, note))));
      element.classList.add('explored');
      let width = grid.clientWidth;
      this.draw();
      new ResizeObserver(() => grid.clientWidth !== width && (width = grid.clientWidth) && this.draw()).observe(grid);
    }

    key({label, style}, k) {
      const toggle = () => {
        this.hidden[this.hidden.has(k) ? 'delete' : 'add'](k);
        key.setAttribute('aria-pressed', !this.hidden.has(k));
        this.draw();
      };
      const key = button('key', toggle, sample(style), ...rich(label));
      Object.assign(key, {title: 'Hide or show'}).setAttribute('aria-pressed', true);
      return key;
    }

    tools() {
      const axes = new Map(this.data.panels.flatMap(panel => panel.views ?? []).reverse().map(view => [view.x.name, view.x.title]));
      const onchange = event => {
        this.xName = event.target.value;
        this.panels.forEach(panel => Object.assign(panel, {zoom: null, cursor: null}));
        this.draw();
      };
      const options = [...axes].reverse().map(([value, title]) => html('option', {value, selected: value === this.xName}, plain(title) || value));
      return html('div', {className: 'tools'},
        axes.size > 1 ? html('label', {}, 'x axis ', html('select', {onchange}, ...options)) : '',
        button('in', () => this.active.zoomBy(0.5), 'Zoom in'),
        button('out', () => this.active.zoomBy(2), 'Out'),
        button('reset', () => this.reset(), 'Reset'),
        button('download', () => this.download(), 'Download points'),
        html('small', {}, 'Point or tap to read values; drag to zoom.'));
    }

    reset() {
      this.keys.filter((key, k) => this.hidden.has(k)).forEach(key => key.click());
      this.panels.forEach(panel => panel.zoomTo(null));
    }

    activate(panel) {
      this.panels.filter(other => other !== panel && other.readout.firstChild).forEach(other => other.show(null));
      this.active = panel;
    }

    draw() {
      this.caution.textContent = [...new Set(this.panels.map(panel => panel.axes().caution))].filter(Boolean).join(' ');
      this.panels.forEach(panel => panel.draw());
    }

    download() {
      // As in the other CSV files, a label must not become a spreadsheet's formula.
      const cell = value => typeof value !== 'string' || !isNaN(value) ? value : `"${value.replace(/^[=+\-@\t\r]/, "'$&").replaceAll('"', '""')}"`;
      const rows = this.panels.flatMap((panel, k) => panel.table().slice(k ? 1 : 0));
      const href = URL.createObjectURL(new Blob([rows.map(row => row.map(cell).join(',') + '\n').join('')], {type: 'text/csv'}));
      const switched = this.xName === this.data.panels[0].views?.[0].x.name ? '' : '-as-' + this.xName.replace(/\W+/g, '-');
      html('a', {href, download: this.name + switched + '-shown.csv'}).click();
    }
  }

  const waiting = new Map();
  window.splitbenchFigure = data => new Figure(waiting.get(document.currentScript), data);
  const observer = new IntersectionObserver(entries => entries.filter(entry => entry.isIntersecting).forEach(({target}) => {
    const script = html('script', {src: target.dataset.points});
    observer.unobserve(target);
    waiting.set(script, target);
    document.head.append(script);
  }), {rootMargin: '400px'});
  addEventListener('DOMContentLoaded', () => document.querySelectorAll('figure[data-points]').forEach(figure => observer.observe(figure)));
})();
