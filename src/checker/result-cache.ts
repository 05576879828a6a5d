/** Keeps results from one version of a file to the next, by their statement's text and the results that it uses. */
export class ResultCache {
  private previous = new Map<string, object>();
  private current = new Map<string, object>();
  private readonly ids = new WeakMap<object, number>();
  private nextId = 0;

  /** Whatever the last version did not ask for is dropped, unfinished work included. */
  nextVersion(): void {
    this.previous = this.current;
    this.current = new Map();
  }

  /** Frees what this version has not asked for. */
  sweep(): void {
    this.previous = new Map();
  }

  get<T extends object>(text: string, inputs: readonly object[], create: () => T): T {
    const key = `${inputs.map((input) => this.idOf(input)).join()}:${text}`;
    const result = (this.current.get(key) ?? this.previous.get(key) ?? create()) as T;
    this.current.set(key, result);
    return result;
  }

  private idOf(input: object): number {
    if (!this.ids.has(input)) this.ids.set(input, this.nextId++);
    return this.ids.get(input)!;
  }
}
