import { UsageError } from '../../settings.js';

/** Turns a port that cannot be had into a message that says which setting to change. Other errors pass through. */
export function explainListenFailure(error: unknown, setting: string): unknown {
  const { code, syscall, message, port } = error as NodeJS.ErrnoException & { port?: number };
  if (code === 'EADDRINUSE') {
    return new UsageError(`Port ${port} is in use. Is Sparring running already? If not, set ${setting} to another.`);
  }
  const isAboutAddress = syscall === 'listen' || syscall === 'getaddrinfo';
  return isAboutAddress ? new UsageError(`Cannot listen there (${message}). Check HOST and ${setting}.`) : error;
}
