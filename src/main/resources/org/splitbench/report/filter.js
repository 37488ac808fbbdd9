addEventListener('DOMContentLoaded', () => {
  const form = document.getElementById('filter');
  const {kind, view, text, counted} = form.elements;
  const rows = [...document.querySelectorAll('table.verdicts tr[data-counted]')];
  const plain = words => words.toLowerCase().replace(/[-_\s]+/g, ' ').trim();
  let linked = null;

  // A row is also found by the name of its table, which stands in the heading above it.
  const tables = [...new Set(rows.map(row => row.closest('table')))];
  const headings = [...document.querySelectorAll('h2, h3[id]')];
  const headingOf = new Map(tables.map(table => [table, headings.findLast(heading => heading.compareDocumentPosition(table) & Node.DOCUMENT_POSITION_FOLLOWING)]));
  const texts = new Map(rows.map(row => [row, plain([headingOf.get(row.closest('table')), ...row.cells].map(part => part?.textContent).join(' '))]));
  const empty = new Map(tables.map(table => [table, Object.assign(table.createCaption(), {textContent: 'The filter hides every row of this table.'})]));

  const apply = () => {
    const phrase = plain(text.value);
    const wanted = rows.some(row => texts.get(row).includes(phrase)) ? [phrase] : phrase.split(' ');
    for (const row of rows) {
      const kinds = view.value ? [row.dataset[view.value]] : [row.dataset.printed, row.dataset.changed];
      const matches = (kind.value === '' || kinds.includes(kind.value))
        && (!counted.checked || row.dataset.counted === 'true')
        && wanted.every(words => texts.get(row).includes(words));
      row.hidden = !matches && row !== linked && headingOf.get(row.closest('table')) !== linked;
    }
    empty.forEach((caption, table) => caption.hidden = table.querySelector('tr[data-counted]:not([hidden])') !== null);
    form.querySelector('output').value = rows.filter(row => !row.hidden).length + ' of ' + rows.length + ' rows';
  };

  // Each entry of the history keeps its own filter, so Back brings it back.
  const save = () => history.replaceState({kind: kind.value, view: view.value, text: text.value, counted: counted.checked}, '');

  // A row that a link leads to is shown, as are all below a heading that it leads to, whatever the filter says.
  const arrive = () => {
    const state = history.state;
    if (state) {
      [kind.value, view.value, text.value, counted.checked] = [state.kind, state.view, state.text, state.counted];
    }
    linked = document.getElementById(location.hash.slice(1));
    const before = linked?.getBoundingClientRect().top;
    apply();
    save();
    if (linked && linked.getBoundingClientRect().top !== before) {
      linked.scrollIntoView();
    }
  };

  const edit = () => {
    linked = null;
    apply();
    save();
  };

  form.hidden = false;
  // The bar stays at the top, and must not cover what is scrolled to.
  const pad = () => document.body.style.setProperty('--bar', form.offsetHeight + 8 + 'px');
  new ResizeObserver(pad).observe(form);
  form.addEventListener('input', edit);
  form.addEventListener('change', edit);
  form.addEventListener('submit', event => event.preventDefault());
  // A second click on the same link changes no address, so the browser sends no event.
  document.addEventListener('click', event => event.target.closest('a[href^="#"]')?.hash === location.hash && arrive());
  ['pageshow', 'popstate', 'hashchange'].forEach(name => addEventListener(name, arrive));
  arrive();
  pad();
});
