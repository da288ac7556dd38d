/** A line of a Moses configuration that holds a section's name or a value. */
export interface IniLine {
  readonly section: string | undefined;
  /** Without its comment and the white space around it. */
  readonly text: string;
  /** Counting from 1. */
  readonly line: number;
  readonly isHeader: boolean;
}

/** The text of a `moses.ini`, read as Moses reads it. An edit leaves every other character as it was. */
export class IniFile {
  /** Each with its line end. */
  readonly #lines: string[];
  readonly #newline: string;

  constructor(text: string) {
    this.#lines = text.split(/(?<=\n)/);
    this.#newline = /\r?\n/.exec(text)?.[0] ?? '\n';
  }

  get lines(): IniLine[] {
    let section: string | undefined;
    return this.#lines.flatMap((whole, index) => {
      const text = whole.split('#')[0].trim();
      const header = /^\[([^\]]*)\]/.exec(text);
      if (header) section = header[1];
      return text === '' ? [] : [{ section, text, line: index + 1, isHeader: header !== null }];
    });
  }

  /** A section may be opened more than once, and its values then add up. */
  values(section: string): IniLine[] {
    return this.lines.filter((line) => line.section === section && !line.isHeader);
  }

  replace({ line, text }: IniLine, value: string): void {
    this.#lines[line - 1] = this.#lines[line - 1].replace(text, () => value);
  }

  /** Adds a value at the end of its section, or a new section at the end of the file. */
  add(section: string, value: string): void {
    const last = this.lines.findLast((line) => line.section === section);
    const after = last?.line ?? this.#lines.length;
    if (!this.#lines[after - 1].endsWith('\n')) this.#lines[after - 1] += this.#newline;
    const added = last ? [value] : ['', `[${section}]`, value];
    this.#lines.splice(after, 0, ...added.map((line) => line + this.#newline));
  }

  /** For a section of one value. */
  set(section: string, value: string): void {
    const values = this.values(section);
    if (values.length === 0) this.add(section, value);
    for (const old of values) this.replace(old, value);
  }

  toString(): string {
    return this.#lines.join('');
  }
}
