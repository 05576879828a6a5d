import { LSPErrorCodes, ResponseError } from 'vscode-languageserver';

/** The editor shows the message in place of a result. */
export function refuse(message: string): never {
  throw new ResponseError(LSPErrorCodes.RequestFailed, message);
}
