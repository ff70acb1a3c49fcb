/** Which folder may import which. `settings.ts` and `text.ts` are open to all. */
const mayImport = (folder, ...allowed) => ({
  name: `${folder}-imports`,
  severity: 'error',
  from: { path: `^src/${folder}/` },
  to: { path: '^(src|web|bench|test)/', pathNot: [`^src/${folder}/`, '^src/(settings|text)\\.ts$', ...allowed] },
});

module.exports = {
  forbidden: [
    mayImport('grader'),
    mayImport('engine'),
    mayImport('bank', '^src/grader/types\\.ts$'),
    mayImport('judge', '^src/(grader|engine|bank)/'),
    mayImport('modules', '^src/(judge|bank)/', '^src/(grader|engine)/types\\.ts$'),
    {
      name: 'web-is-only-a-client',
      severity: 'error',
      from: { path: '^web/' },
      to: { path: '^src/' },
    },
    {
      name: 'http-database-and-queue-only-in-modules',
      severity: 'error',
      from: { path: '^src/(grader|engine|bank|judge)/' },
      to: { path: 'node_modules/(@nestjs|typeorm|pg|bullmq|ioredis|express)/' },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'require', 'node', 'default'] },
  },
};
