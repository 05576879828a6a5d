import Papa from 'papaparse';

/** Papa's own pattern misses a cell of several lines. */
const FORMULA = /^[=+\-@\t\r]/;

/** Students name their own files, so no cell may be taken for a spreadsheet's formula. */
export function csvLines(rows: readonly (string | number)[][]): string[] {
  return rows.map((row) => Papa.unparse([row], { escapeFormulae: FORMULA }));
}
