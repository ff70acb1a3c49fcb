import { Timer } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { serverNow } from '../api/clock.js';
import { clock, count } from '../format.js';
import { flushDrafts } from '../workspace/drafts.js';
import { refreshExam } from './tasks.js';

const TICK_MS = 250;
const WARNING_MINUTES = [1, 5, 10];
/** In these last seconds every keystroke is sent at once. */
const HURRY_SECONDS = 5;

export function Countdown({ startedAt, deadline }: { startedAt: string; deadline: string }): ReactNode {
  const [second, setSecond] = useState(() => Math.floor(serverNow() / 1000));
  useEffect(() => {
    const timer = setInterval(() => setSecond(Math.floor(serverNow() / 1000)), TICK_MS);
    return () => clearInterval(timer);
  }, []);
  const left = Math.floor(Date.parse(deadline) / 1000) - second;

  useEffect(() => {
    if (left <= HURRY_SECONDS) void flushDrafts();
    // The server ends the exam. The page only asks whether it has.
    if (left <= 0) void refreshExam();
  }, [left]);

  const length = (Date.parse(deadline) - Date.parse(startedAt)) / 1000;
  const warning = WARNING_MINUTES.find((minutes) => left <= minutes * 60 && (minutes === 1 || minutes * 60 < length));
  const tone = warning === 1 ? 'fail' : warning ? 'warn' : 'neutral';
  return (
    <div className={`countdown ${tone}`}>
      <span role="alert">{left <= 0 ? 'Time is up' : warning && `Under ${count(warning, 'minute')} left`}</span>
      <Timer />
      <strong role="timer" aria-label="Time left">
        {clock(Math.max(0, left))}
      </strong>
    </div>
  );
}
