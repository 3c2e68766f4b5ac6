'use strict';
const picker = document.getElementById('variant');
const templates = document.querySelectorAll('template');
// A variant that has been shown is kept, with what was typed in it.
const shown = [];
const synonyms = new Map([['yes', 'true'], ['no', 'false'], ['empty', 'none'], ['nothing', 'none']]);

// The answer as a key has it: bits run together, and numbers with one space between them.
function answerOf(form, blank) {
  if (blank.dataset.row) {
    return [...form.querySelectorAll(`[name=row${blank.dataset.row}]`)].map(cell => cell.checked ? 1 : 0).join('');
  }
  const words = blank.querySelector('input').value.toLowerCase().split(/[\s,;.|_()[\]]+/).filter(word => word);
  if (/^[a-z]( [a-z])+$/.test(blank.dataset.key)) {
    return [...words.join('')].join(' ');
  }
  return blank.dataset.group
    ? words.join('')
    : words.map(word => synonyms.get(word) || word.replace(/^0+(?=[0-9])/, '')).join(' ');
}

function explain(blank, answer) {
  const {key, group, hint, slips, row} = blank.dataset;
  const slip = slips.split('\n').find(line => line.startsWith(answer + '='));
  if (slip) {
    return slip.slice(answer.length + 1);
  }
  if (row) {
    const wrong = [...key].filter((bit, column) => bit !== answer[column]).length;
    return wrong === 1 ? 'One cell is wrong.' : `${wrong} cells are wrong.`;
  }
  if (!group) {
    return hint;
  }
  if (/[^01]/.test(answer)) {
    return 'Only 0 and 1 belong here.';
  }
  if (answer.length !== key.length) {
    return `It should have ${key.length} ${key.length === 1 ? 'bit' : 'bits'}, not ${answer.length}.`;
  }
  const start = Math.floor([...key].findIndex((bit, at) => bit !== answer[at]) / group) * group;
  return `The first mistake is within bits ${start + 1} to ${Math.min(key.length, start + Number(group))} of this line.`;
}

function mark(blank, state, words) {
  blank.className = 'blank ' + state;
  blank.querySelector('output').textContent = words;
}

function check(form) {
  const blanks = form.querySelectorAll('.blank');
  for (const blank of blanks) {
    const answer = answerOf(form, blank);
    const row = blank.dataset.row;
    if (answer === blank.dataset.key) {
      mark(blank, 'right', row ? '' : '✓ Right');
    } else if (answer) {
      mark(blank, 'wrong', (row ? `✗ Row ${row}: ` : '✗ ') + explain(blank, answer));
    } else {
      mark(blank, '', 'Not answered yet');
    }
  }
  const right = form.querySelectorAll('.blank.right').length;
  const marks = form.querySelector('.marks');
  marks.textContent = `${right} of ${blanks.length} right`;
  marks.classList.toggle('right', right === blanks.length);
  form.querySelector('details').hidden = false;
  showScore();
}

function showScore() {
  const count = query => document.querySelectorAll(query).length;
  document.getElementById('score').textContent = `${count('.blank.right')} of ${count('.blank')} marks`;
}

function show() {
  const index = picker.selectedIndex;
  shown[index] = shown[index] || [...document.importNode(templates[index].content, true).children];
  document.querySelector('main').replaceChildren(...shown[index]);
  showScore();
}

document.addEventListener('submit', event => {
  event.preventDefault();
  check(event.target);
});
// A verdict does not outlast the answer that it was about.
document.querySelector('main').addEventListener('input', ({target}) => {
  mark(target.closest('.blank') || target.form.querySelector(`[data-row="${target.name.slice('row'.length)}"]`), '', '');
  target.form.querySelector('.marks').textContent = '';
  showScore();
});
picker.addEventListener('change', show);
show();
