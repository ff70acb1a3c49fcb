const MAX_BYTES = 100;

/** Why a lab would refuse a file of this name, if it would. A test holds this to the server's own rule. */
export function flawOfName(name: string): string | undefined {
  if (name === '') return 'Give the file a name.';
  if (/[/\\]/.test(name)) return `${name} has a folder in it. All files share one folder, so give the name alone.`;
  if (new TextEncoder().encode(name).length > MAX_BYTES)
    return `The name is too long; the limit is ${MAX_BYTES} bytes.`;
  const odd = /^[ .-]|[^\p{L}\p{M}\p{N} ._+()-]| $/u.exec(name);
  if (!odd) return undefined;
  return (
    `${name} cannot have ${JSON.stringify(odd[0])} at position ${odd.index + 1}. ` +
    'Use letters, digits, spaces and . _ - + ( ), and start with a letter or a digit.'
  );
}
