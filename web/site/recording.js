// @ts-check
// All that has happened to a program since its start, as steps that bring a new run to the same state.

const longestWait = 600; // seconds; the script language has a limit for one wait

export class Recording {
  /** @type {string | undefined} the scene's, before the steps */
  text;
  /** Whether the pointer's path matters even with no button down. */
  keepsEveryMove = false;
  /** @type {(string[] | string)[]} statements of the script language, or the scene's text after an edit */
  #steps = [];
  /** @type {Map<string, string>} for each key and button that is down, the statement that releases it */
  #down = new Map();
  #endsInHover = false;

  /** @param {string} statement */
  add(statement) {
    const [verb, ...operands] = statement.split(' ');
    const operand = operands.join(' ');
    const statements = this.#statements();
    const last = statements.at(-1) ?? '';
    const isHover = verb === 'move' && !this.keepsEveryMove && ![...this.#down.keys()].some((name) => name.startsWith('button '));
    if (verb === 'wait' && last.startsWith('wait ') && Number(last.slice(5)) < longestWait) {
      statements.splice(-1, 1, `wait ${Number((Number(last.slice(5)) + Number(operand)).toFixed(3))}`);
    } else if (verb === 'release' && last === `press ${operand}`) {
      statements.splice(-1, 1, `key ${operand}`);
    } else if (verb === 'up' && last === `down ${operand}`) {
      statements.splice(-1, 1, `click ${operand}`);
    } else {
      if (this.#endsInHover && (isHover || verb === 'down')) statements.pop();
      statements.push(statement);
    }
    this.#endsInHover = isHover;

    const button = `button ${operands[2] ?? 'left'}`;
    if (verb === 'press') this.#down.set(operand, `release ${operand}`);
    if (verb === 'down') this.#down.set(button, `up ${operand}`);
    if (verb === 'release' || verb === 'up') this.#down.delete(verb === 'up' ? button : operand);
  }

  /**
   * Events act on the scene as it was then, so an edit keeps its place among them.
   * @param {string} text
   */
  edit(text) {
    if (this.#steps.flat().length > Number(this.#endsInHover)) this.#steps.push(text);
    else [this.text, this.#steps] = [text, []];
    this.#endsInHover = false;
  }

  /**
   * They end with all keys and buttons released, since nobody holds those in the new run.
   * @returns {import('./address.js').Step[]}
   */
  get steps() {
    return [...this.#steps, [...this.#down.values()]]
      .map((step) => (Array.isArray(step) ? { script: step.join(';') } : { text: step }))
      .filter(({ script }) => script !== '');
  }

  #statements() {
    if (!Array.isArray(this.#steps.at(-1))) this.#steps.push([]);
    return /** @type {string[]} */ (this.#steps.at(-1));
  }
}
