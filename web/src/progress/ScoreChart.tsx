import type { ReactNode } from 'react';
import type { ExamScore } from '../api/types.js';
import { percent, shortDate } from '../format.js';

const GRID = [0, 50, 100];
const MOST_DATES = 5;
const MOST_FIGURES = 8;

/** Positions are percentages, so the chart fills any width while its text and dots keep their size. */
export function ScoreChart({ scores }: { scores: ExamScore[] }): ReactNode {
  const x = (index: number) => `${(100 * (index + 0.5)) / scores.length}%`;
  const y = (score: number) => `${100 - score}%`;
  const passMark = scores.at(-1)?.passMark ?? 0;
  const datesEvery = Math.ceil(scores.length / MOST_DATES);
  const described = scores.map(({ title, startedAt, score }) => `${title}, ${shortDate(startedAt)}: ${percent(score)}`);
  return (
    <div className="score-chart">
      <svg role="img" aria-label={`Exam scores, oldest first. ${described.join('. ')}`}>
        {GRID.map((score) => (
          <g key={score}>
            <line className="grid" x1={0} x2="100%" y1={y(score)} y2={y(score)} />
            <text x={-8} y={y(score)} dy={4} textAnchor="end">
              {score}%
            </text>
          </g>
        ))}
        <line className="pass-mark" x1={0} x2="100%" y1={y(passMark)} y2={y(passMark)} />
        <text x={0} y={y(passMark)} dy={-6}>
          Pass mark
        </text>
        {scores.slice(1).map(({ id, score }, index) => (
          <line key={id} className="trend" x1={x(index)} y1={y(scores[index]!.score)} x2={x(index + 1)} y2={y(score)} />
        ))}
        {scores.map(({ id, score, passed, startedAt }, index) => (
          <g key={id} className={passed ? 'pass' : 'fail'}>
            <title>{described[index]}</title>
            <circle cx={x(index)} cy={y(score)} r={6} />
            {scores.length <= MOST_FIGURES && (
              <text className="figure" x={x(index)} y={y(score)} dy={-12} textAnchor="middle">
                {percent(score)}
              </text>
            )}
            {index % datesEvery === 0 && (
              <text x={x(index)} y="100%" dy={22} textAnchor="middle">
                {shortDate(startedAt)}
              </text>
            )}
          </g>
        ))}
      </svg>
    </div>
  );
}
