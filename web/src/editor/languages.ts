export const LANGUAGES = ['python', 'scala', 'sql', 'shell'] as const;
export type Language = (typeof LANGUAGES)[number];

export const EXTENSIONS: Record<Language, string> = { python: '.py', scala: '.scala', sql: '.sql', shell: '.sh' };

export const languageOf = (fileName: string): Language | undefined =>
  LANGUAGES.find((language) =>
    fileName
      .toLowerCase()
      .replace(/\.hql$/, '.sql')
      .endsWith(EXTENSIONS[language]),
  );

export const isNotebook = (fileName: string): boolean => /\.ipynb$/i.test(fileName);

/** Whether the lab can run a file of this name. Any other is only placed in the home folder. */
export const isRunnable = (fileName: string): boolean => Boolean(languageOf(fileName)) || isNotebook(fileName);
