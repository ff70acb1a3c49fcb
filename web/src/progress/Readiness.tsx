import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { LearnerProgress } from '../api/types.js';
import { AREA_NAMES, Difficulty } from '../problems/labels.js';
import { Meter } from '../ui/Meter.js';
import { Card } from '../ui/Page.js';

export function Readiness({ readiness }: LearnerProgress): ReactNode {
  return (
    <Card
      title="Are you ready?"
      lead="An estimate from your work here: passes without hints or solutions, recent mock exams, and your pace."
    >
      <div className="columns wide readiness">
        {readiness.map(({ area, level, score, sentence, practise }) => (
          <div key={area} className="stack tight">
            <h3>{AREA_NAMES[area]}</h3>
            <Meter share={score / 100} tone={level === 'ready' ? 'pass' : 'accent'} />
            <p>{sentence}</p>
            <ul className="steps" aria-label={`To practise in ${AREA_NAMES[area]}`}>
              {practise.map(({ problem, title, difficulty, reason }) => (
                <li key={problem}>
                  <div className="grow">
                    <Link className="plain-link row-link" to={`/problems/${problem}`}>
                      {title}
                    </Link>
                    <p className="muted small">{reason}</p>
                  </div>
                  <Difficulty level={difficulty} />
                </li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </Card>
  );
}
