import { Check, Minus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CheckResult, Report } from '../api/types.js';
import { count, label, listed } from '../format.js';
import { Notice } from '../ui/Notice.js';
import { Difference } from './Difference.js';
import { RunMessages } from './RunMessages.js';

const MARKS = {
  passed: { Icon: Check, tone: 'pass' },
  failed: { Icon: X, tone: 'fail' },
  skipped: { Icon: Minus, tone: 'neutral' },
};

/** A hint may hold code in backticks. It is not Markdown, since it may also quote the learner's own values. */
const withCode = (text: string) =>
  text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

function Finding({ result: { check, message, hint, difference } }: { result: CheckResult }): ReactNode {
  return (
    <div className="finding stack tight">
      <p>
        <strong>{label(check)}.</strong> {message}
      </p>
      {hint && <Notice tone="accent">{withCode(hint)}</Notice>}
      {difference && <Difference difference={difference} />}
    </div>
  );
}

function Checklist({ output, results }: { output: string; results: CheckResult[] }): ReactNode {
  return (
    <div className="checklist divided stack tight" role="group" aria-label={output}>
      <code>{output}</code>
      <ul className="row">
        {results.map(({ check, status, message }, index) => {
          const { Icon, tone } = MARKS[status];
          return (
            <li key={index} className={`badge ${tone}`} title={message ?? label(status)}>
              <Icon />
              {label(check)}
              <span className="visually-hidden"> {status}</span>
            </li>
          );
        })}
      </ul>
      {results.map((result, index) => result.status === 'failed' && <Finding key={index} result={result} />)}
    </div>
  );
}

function summary({ verdict, checks }: Report): string {
  const having = (wanted: string) => checks.filter(({ status }) => status === wanted);
  if (verdict === 'passed') return `Your files met ${count(having('passed').length, 'check')} and failed none.`;
  if (having('failed')[0]?.check === 'unseen') return 'Right on this data, but not on other data.';
  return `To put right: ${listed([...new Set(having('failed').map(({ check }) => check))])}.`;
}

export function ReportView({ report, action }: { report: Report; action?: ReactNode }): ReactNode {
  const { Icon, tone } = MARKS[report.verdict];
  // Outputs with something wrong come first, where they are seen without scrolling.
  const failed = report.checks.filter(({ status }) => status === 'failed');
  const outputs = [...new Set([...failed, ...report.checks].map(({ output }) => output))];
  return (
    <div className="stack">
      <div className={`verdict row ${tone}`}>
        <Icon className="verdict-mark" />
        <div className="grow">
          <h2>{label(report.verdict)}</h2>
          <p className="muted small">{summary(report)}</p>
        </div>
        {action}
      </div>
      <RunMessages run={report.run} />
      {outputs.map((output) => (
        <Checklist key={output} output={output} results={report.checks.filter((each) => each.output === output)} />
      ))}
    </div>
  );
}
