import { DidChangeConfigurationNotification, type DidChangeConfigurationParams } from 'vscode-languageserver';
import { MOST_STATES_EVER, type Budget } from '../core/limits';
import { EDITOR_BUDGET, type ConnectedEditor } from './connected-editor';

const SECTION = 'fsa';

/** The settings as a client sends them, unchecked. */
type Section = Partial<Record<keyof Budget, unknown>> | null | undefined;

/** Keeps the editor's budget in step with the client's settings, whether it pushes them or has them pulled. */
export class Settings {
  private pushed: Section;
  private latestRead = 0;

  constructor(
    private readonly editor: ConnectedEditor,
    private readonly onNewBudget: () => Promise<void>,
  ) {}

  /** For when the client is initialized. */
  start(): void {
    const { connection, supports } = this.editor;
    // A client may decline. It then reports changes unasked, or not at all.
    if (supports.settingsRegistration) {
      connection.client.register(DidChangeConfigurationNotification.type, { section: SECTION }).catch(() => undefined);
    }
    this.refresh();
  }

  didChange({ settings }: DidChangeConfigurationParams): void {
    const sections = settings as Record<string, Section> | null | undefined;
    if (sections?.[SECTION] !== undefined) this.pushed = sections[SECTION];
    this.refresh();
  }

  private refresh(): void {
    this.read().catch((error: Error) => this.editor.connection.console.error(`New settings failed: ${error.stack}`));
  }

  private async read(): Promise<void> {
    this.latestRead++;
    const thisRead = this.latestRead;
    const pulled = await this.pull();
    // Answers may come in any order.
    if (thisRead !== this.latestRead) return;
    const budget = budgetFrom(pulled ?? this.pushed);
    const { maxStates, maxRegexLength } = this.editor.budget;
    if (budget.maxStates === maxStates && budget.maxRegexLength === maxRegexLength) return;
    this.editor.budget = budget;
    await this.onNewBudget();
  }

  private async pull(): Promise<Section> {
    const { connection, supports } = this.editor;
    if (!supports.pulledSettings) return undefined;
    return connection.workspace.getConfiguration(SECTION).catch(() => undefined) as Promise<Section>;
  }
}

function budgetFrom(section: Section): Budget {
  const read = (key: keyof Budget): number => {
    const value = section?.[key];
    return typeof value === 'number' && value >= 1 ? Math.min(Math.floor(value), MOST_STATES_EVER) : EDITOR_BUDGET[key];
  };
  return { maxStates: read('maxStates'), maxRegexLength: read('maxRegexLength') };
}
