// Opens a JFLAP file as its picture. The file itself is never changed.
import * as vscode from 'vscode';
import type { LabelReading } from '../formats/format';
import type { ForeignFile, OwnerRequest } from '../protocol/preview-messages';
import { baseName, exists, isWritable, parentOf, sibling, stemOf } from './files';
import { openNew, readingBehind, translate } from './import-commands';
import { PageLink, type PageOwner, type PageServices } from './page-link';
import { TRANSLATION_SCHEME, translationOf, Translations } from './translations';

const EDITOR_TYPE = 'fsa.jflap';

export function registerJflapEditor(
  services: PageServices,
  openPreview: (editor: vscode.TextEditor) => void,
): vscode.Disposable {
  const translations = new Translations();
  const provider: vscode.CustomReadonlyEditorProvider = {
    openCustomDocument: (uri) => ({ uri, dispose: () => undefined }),
    resolveCustomEditor: ({ uri }, panel) => void new JflapView(uri, panel, { ...services, translations, openPreview }),
  };
  return vscode.Disposable.from(
    vscode.workspace.registerTextDocumentContentProvider(TRANSLATION_SCHEME, translations),
    vscode.window.registerCustomEditorProvider(EDITOR_TYPE, provider),
  );
}

interface JflapServices extends PageServices {
  readonly translations: Translations;
  readonly openPreview: (editor: vscode.TextEditor) => void;
}

class JflapView implements PageOwner {
  private readonly page: PageLink;
  private readonly translation: vscode.Uri;
  /** Undefined until the user chooses. */
  private labels?: LabelReading;
  private reading: Promise<ForeignFile>;

  constructor(
    private readonly file: vscode.Uri,
    panel: vscode.WebviewPanel,
    private readonly services: JflapServices,
  ) {
    this.translation = translationOf(file);
    this.page = new PageLink(panel, services, this);
    this.reading = this.read();
    const uri = this.translation.toString();
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(parentOf(file), '*'));
    const onDisk = (changed: vscode.Uri): void => {
      if (changed.toString() === file.toString()) this.readAgain();
    };
    const subscriptions = vscode.Disposable.from(
      watcher,
      watcher.onDidChange(onDisk),
      watcher.onDidCreate(onDisk),
      services.server.onDidAnalyze((analyzed) => {
        if (analyzed.uri === uri) this.page.post({ type: 'changed', uri });
      }),
    );
    panel.onDidDispose(() => void subscriptions.dispose());
  }

  async ensureOpen(): Promise<boolean> {
    await this.reading;
    await vscode.workspace.openTextDocument(this.translation);
    return true;
  }

  onReady(): void {
    void this.tellPage();
  }

  async onRequest(request: OwnerRequest): Promise<void> {
    if (request.type !== 'foreign') return;
    switch (request.action) {
      case 'saveAsFsa':
        return this.saveAsFsa();
      case 'openAsText':
        await vscode.commands.executeCommand('vscode.openWith', this.file, 'default');
        return;
      case 'readLabels':
        this.labels = request.labels;
        return this.readAgain();
    }
  }

  private readAgain(): void {
    this.reading = this.read();
    void this.tellPage();
  }

  private async tellPage(): Promise<void> {
    this.page.post({ type: 'foreign', uri: this.translation.toString(), file: await this.reading });
  }

  private async read(): Promise<ForeignFile> {
    const { file, labels, services } = this;
    const name = baseName(file);
    try {
      // A JFLAP file has one picture, so there is no choice to decline.
      const { text, warnings } = (await translate(services.server, file, labels))!;
      services.translations.set(this.translation, text);
      return { name, labels: labels ?? readingBehind(warnings), warnings };
    } catch (error) {
      return { name, labels: labels ?? 'jflap', warnings: [], refusal: (error as Error).message };
    }
  }

  /** Beside the original, under a name that is free. */
  private async saveAsFsa(): Promise<void> {
    const { file, services } = this;
    const { refusal } = await this.reading;
    if (refusal) throw new Error(refusal);
    const text = services.translations.provideTextDocumentContent(this.translation);
    if (!isWritable(file)) return services.openPreview(await openNew(text));
    let target = sibling(file, `${stemOf(file)}.fsa`);
    for (let copy = 2; await exists(target); copy++) target = sibling(file, `${stemOf(file)}-${copy}.fsa`);
    await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(text));
    services.openPreview(await vscode.window.showTextDocument(target, { preview: false }));
  }
}
