/** Choosing and sending a file. */
import { upload, withQuery } from '../core/api.js';
import { fill, h } from '../core/dom.js';
import { session } from '../core/session.js';
import { words } from '../core/words.js';
import { readOnlyNotice, stack } from './blocks.js';
import { fields, Form, submitButton } from './form.js';

export function dropZone({ name, hint, onFile }) {
  const input = h('input', { type: 'file', class: 'hidden' });
  const zone = h('label', { class: 'drop' }, input, h('strong', {}, name), h('span', { class: 'note' }, hint));
  input.addEventListener('change', () => {
    const [file] = input.files;
    // Otherwise the same file could not be chosen again once it has been corrected.
    input.value = '';
    if (file) onFile(file);
  });
  zone.addEventListener('dragover', (event) => {
    event.preventDefault();
    zone.classList.add('over');
  });
  zone.addEventListener('dragleave', () => zone.classList.remove('over'));
  zone.addEventListener('drop', (event) => {
    event.preventDefault();
    zone.classList.remove('over');
    const { files } = event.dataTransfer;
    refusal.textContent = files.length === 1 ? '' : 'Drop one file at a time.';
    if (files.length === 1) onFile(files[0]);
  });
  const refusal = zone.appendChild(h('span', { class: 'error', role: 'status' }));
  return zone;
}

/** The query parameters that the API has asked for, such as a unit that a file leaves open, as fields. */
export class Questions {
  #accepted = new Map();

  add(faults = []) {
    faults.filter((fault) => fault.parameter).forEach((fault) => this.#accepted.set(fault.parameter, fault.accepted));
  }

  /** Those that the form has no field for yet. */
  fields(form) {
    return [...this.#accepted]
      .filter(([name]) => !form.has(`/${name}`))
      .map(([name, accepted]) =>
        accepted?.length
          ? form.select(`/${name}`, words(name), [['', 'Not stated'], ...accepted.map((value) => [value, value])])
          : form.text(`/${name}`, words(name)),
      );
  }
}

/**
 * A drop zone that sends its file with a progress bar, and asks for whatever the API says that the file leaves open.
 * `describe` draws the answer. `options` draws further query fields, for a second attempt, and `queryOf` turns
 * their answers into parameters.
 */
export function uploader({
  address,
  name,
  hint,
  typeOf = () => undefined,
  options = () => [],
  queryOf = (answers) => answers,
  describe,
}) {
  if (!session.mayWrite()) return readOnlyNotice('Sending a file');
  const outcome = h('div', { class: 'stack region' });
  let newest;

  async function send(file, query, questions) {
    newest = file;
    const bar = h('progress', { max: 1, value: 0, 'aria-label': 'Upload' });
    const stage = h('span', { role: 'status' }, `Sending ${file.name}…`);
    const onProgress = (share) => {
      bar.value = share;
      if (share === 1) stage.textContent = `Reading ${file.name}…`;
    };
    const attempt = h('div', { class: 'stack' }, h('div', { class: 'progress' }, stage, bar));
    // A file that is still on its way keeps its place, so that its refusals are not lost.
    outcome.prepend(attempt);
    [...outcome.children].filter((each) => each.dataset.ended).forEach((each) => each.remove());
    try {
      fill(
        attempt,
        describe(await upload(withQuery(address, queryOf(query)), file, { type: typeOf(file), onProgress }), file),
      );
    } catch (error) {
      questions.add(error.faults);
      const form = new Form(query);
      const asked = [...options(form), ...questions.fields(form)];
      fill(
        attempt,
        form.element(
          () => send(file, query, questions),
          h('strong', {}, `${file.name} was not taken`),
          form.summary,
          asked.length > 0 && fields(asked),
          h('div', { class: 'actions' }, submitButton('Send again')),
        ),
      );
      form.show(error, { focus: newest === file });
    }
    attempt.dataset.ended = 'true';
  }

  return stack(dropZone({ name, hint, onFile: (file) => send(file, {}, new Questions()) }), outcome);
}
