import type { Stage } from '../api/types.js';

/** Stages in columns, each to the right of all that it reads. Spark numbers a stage after its parents. */
export function inColumns(stages: Stage[]): Stage[][] {
  const depths = new Map<number, number>();
  const columns: Stage[][] = [];
  for (const stage of stages) {
    const depth = Math.max(-1, ...stage.parents.map((id) => depths.get(id) ?? -1)) + 1;
    depths.set(stage.id, depth);
    (columns[depth] ??= []).push(stage);
  }
  return columns;
}

/** An SVG path from the right side of one box to the left side of another, with an arrowhead. */
export function arrow(from: HTMLElement, to: HTMLElement): string {
  const [x1, y1] = [from.offsetLeft + from.offsetWidth, from.offsetTop + from.offsetHeight / 2];
  const [x2, y2] = [to.offsetLeft - 1, to.offsetTop + to.offsetHeight / 2];
  return `M${x1} ${y1}H${x2 - 36}C${x2 - 16} ${y1} ${x2 - 26} ${y2} ${x2 - 6} ${y2}H${x2}m-5 -4l5 4l-5 4`;
}
