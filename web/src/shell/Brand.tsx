import { Moon, Sun } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { useStored } from '../storage.js';
import { IconButton } from '../ui/buttons.js';

export function Brand(): ReactNode {
  return (
    <span className="brand">
      <img src="/favicon.svg" alt="" width={26} height={26} />
      Sparring
    </span>
  );
}

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

function onSystemTheme(listener: () => void): () => void {
  prefersDark.addEventListener('change', listener);
  return () => prefersDark.removeEventListener('change', listener);
}

/** The system's theme holds until this is pressed. `public/theme.js` applies the choice on later visits. */
export function ThemeButton(): ReactNode {
  const system = useSyncExternalStore(onSystemTheme, () => (prefersDark.matches ? 'dark' : 'light'));
  const [chosen, setTheme] = useStored<string | null>('theme', null);
  const other = (chosen ?? system) === 'dark' ? 'light' : 'dark';
  function toggle() {
    document.documentElement.setAttribute('data-theme', other);
    setTheme(other);
  }
  return <IconButton icon={other === 'dark' ? Moon : Sun} label={`Use the ${other} theme`} onClick={toggle} />;
}
