import { memo, type ReactNode } from 'react';
import { Bundle, PlainText } from './Bundle.js';
import { isFields, type Output, textOf } from './ipynb.js';

function One({ output }: { output: Output }): ReactNode {
  const { output_type: type, name, text, traceback, ename, evalue, data } = output;
  if (type === 'stream') return <PlainText text={textOf(text)} className={name === 'stderr' ? 'muted' : ''} />;
  if (type !== 'error') return isFields(data) && <Bundle data={data} />;
  const lines = Array.isArray(traceback) && traceback.length > 0 ? traceback : [`${textOf(ename)}: ${textOf(evalue)}`];
  return <PlainText text={lines.join('\n')} className="output-error" />;
}

export const Outputs = memo(function Outputs({ outputs }: { outputs: Output[] }): ReactNode {
  return outputs.map((output, index) => <One key={index} output={output} />);
});
