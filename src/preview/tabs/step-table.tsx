import type { JSX } from 'preact';
import type { StepTable, TableSoFar } from '../../explain/steps';
import { DataTable } from '../controls/data-table';
import { EquationList } from './equation-list';
import { TriangleTable } from './triangle-table';

export function StepTableView({ table, soFar }: { table: StepTable; soFar: TableSoFar }): JSX.Element {
  switch (table.shape) {
    case 'triangle':
      return <TriangleTable triangle={table} soFar={soFar} />;
    case 'equations':
      return <EquationList equations={table} lit={soFar.lit} />;
    case undefined:
      return <DataTable {...soFar} table={table} label="Table so far" />;
  }
}
