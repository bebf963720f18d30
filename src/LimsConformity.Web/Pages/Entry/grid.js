// Gives the grid a spreadsheet's keys, and fetches each row's verdict as it is typed. The server reads and decides
// everything, so the page also works without this.
'use strict';
const form = document.getElementById('entry');
const grid = document.getElementById('grid');
const body = grid.tBodies[0];
const record = document.getElementById('record');
const cellsOf = parent => [...parent.querySelectorAll('[name=cell]')];
let edits = 0;
let checks = 0;

// After a row was typed with Tab, Enter goes back to the column in which it began.
let tabbed = 0;

function addRow() {
    const row = body.lastElementChild.cloneNode(true);
    const number = Number(row.firstElementChild.textContent) + 1;
    row.firstElementChild.textContent = number;
    row.lastElementChild.id = `answer-${number}`;
    row.lastElementChild.replaceChildren();
    for (const cell of cellsOf(row)) {
        cell.value = '';
        cell.ariaInvalid = null;
        cell.ariaLabel = cell.ariaLabel.replace(/\d+$/, number);
        cell.setAttribute('aria-describedby', row.lastElementChild.id);
    }
    body.append(row);
}

function move(cell, down, right) {
    const row = cell.closest('tr');
    if (down > 0 && row === body.lastElementChild && body.rows.length < Number(grid.dataset.maxRows)) addRow();
    const next = body.rows[row.sectionRowIndex + down];
    const target = next && cellsOf(next)[cellsOf(row).indexOf(cell) + right];
    target?.focus();
    target?.select();
}

// A row that was edited after the question was sent keeps an empty answer, so no verdict stands beside another value.
function show(page, editsThen) {
    for (const row of body.rows) {
        const answered = page.getElementById(row.lastElementChild.id);
        if (!answered || Number(row.dataset.edit) > editsThen) continue;
        const marked = cellsOf(answered.parentElement);
        cellsOf(row).forEach((cell, column) => (cell.ariaInvalid = marked[column].getAttribute('aria-invalid')));
        row.lastElementChild.replaceChildren(...answered.childNodes);
    }
    document.getElementById('answers').replaceChildren(...page.getElementById('answers').childNodes);
    if (edits === editsThen) record.value = page.getElementById('record').value;
}

async function check() {
    const [turn, editsThen] = [++checks, edits];
    const fields = new URLSearchParams(new FormData(form));
    fields.delete('paste');
    fields.delete('addColumn');

    // If this fails, the answers stay empty, and the buttons still say why.
    const text = await fetch(location.href, { method: 'POST', body: fields }).then(reply => reply.text(), () => '');
    const page = new DOMParser().parseFromString(text, 'text/html');
    if (turn === checks && page.getElementById('grid')) show(page, editsThen);
}

body.addEventListener('keydown', event => {
    const cell = event.target;
    if (event.isComposing || event.altKey) return;
    const back = tabbed;
    if (event.key === 'Tab') tabbed += event.shiftKey ? -1 : 1;
    else if (/^(Enter|Arrow(Up|Down))$/.test(event.key)) tabbed = 0;

    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) form.requestSubmit(record);
    else if (event.key === 'Enter') move(cell, event.shiftKey ? -1 : 1, -Math.min(Math.max(back, 0), cell.parentElement.cellIndex - 1));
    else if (event.shiftKey) return;
    else if (event.key === 'ArrowDown') move(cell, 1, 0);
    else if (event.key === 'ArrowUp') move(cell, -1, 0);
    else if (event.key === 'ArrowLeft' && cell.selectionEnd === 0) move(cell, 0, -1);
    else if (event.key === 'ArrowRight' && cell.selectionStart === cell.value.length) move(cell, 0, 1);
    else return;
    event.preventDefault();
});

body.addEventListener('pointerdown', () => (tabbed = 0));

body.addEventListener('input', event => {
    const row = event.target.closest('tr');
    row.dataset.edit = ++edits;
    row.lastElementChild.replaceChildren();
});

// An awaited row comes with the key and unit of its names, and loses them with those names, as it does in a paste.
body.addEventListener('input', event => {
    const roles = grid.dataset.roles.split(',');
    const cells = cellsOf(event.target.closest('tr'));
    const brought = { sample: ['key'], parameter: ['key', 'unit'] }[roles[cells.indexOf(event.target)]];
    const hasEntry = cells.some((cell, at) => cell.value.trim() && !/^(key|sample|parameter|unit)$/.test(roles[at]));
    if (!brought || hasEntry || !event.target.defaultValue) return;
    for (const cell of cells.filter((_, at) => brought.includes(roles[at]))) {
        if (cell.value === cell.defaultValue) cell.value = '';
    }
});

body.addEventListener('paste', event => {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(text.replace(/\r?\n$/, ''))) return;
    event.preventDefault();
    form.elements.paste.value = text;
    form.elements.pasteAt.value = cellsOf(body).indexOf(event.target);
    form.requestSubmit(document.getElementById('check'));
});

form.addEventListener('change', event => {
    if (!['paste', 'addColumn'].includes(event.target.name)) check();
});

document.getElementById('keys').hidden = false;

// A browser honours autofocus only when it next draws the page. A key that is typed sooner goes nowhere, so 47 becomes 7.
if (document.activeElement === document.body) body.querySelector('[autofocus]')?.focus();
