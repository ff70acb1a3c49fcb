/** Which folder may import which. `settings.ts` and `text.ts` are open to all. */
const mayImport = (folder, ...allowed) => ({
  name: `${folder}-imports`,
  severity: 'error',
  from: { path: `^src/${folder}/` },
  to: { path: '^(src|web|bench|test)/', pathNot: [`^src/${folder}/`, '^src/(settings|text)\\.ts$', ...allowed] },
});

/** Rooms of `src/modules` that may import no other room but these. */
const roomMayImport = (room, ...allowed) => ({
  name: `${room}-room-imports`,
  severity: 'error',
  from: { path: `^src/modules/${room}/` },
  to: { path: '^src/modules/', pathNot: `^src/modules/(${[room, ...allowed].join('|')})/` },
});

module.exports = {
  forbidden: [
    mayImport('grader'),
    mayImport('engine'),
    mayImport('bank', '^src/grader/types\\.ts$'),
    mayImport('judge', '^src/(grader|engine|bank)/'),
    mayImport('modules', '^src/(judge|bank)/', '^src/(grader|engine|engine/cluster|engine/lab/jobs)/types\\.ts$'),
    roomMayImport('common'),
    roomMayImport('database', 'common'),
    roomMayImport('auth', 'common', 'database'),
    roomMayImport('data', 'common', 'database'),
    roomMayImport('problems', 'common', 'database', 'data'),
    {
      name: 'no-room-builds-on-these',
      severity: 'error',
      from: { path: '^src/modules/([^/]+)/' },
      to: { path: '^src/modules/(authoring|backup|http|practice|progress)/', pathNot: '^src/modules/$1/' },
    },
    {
      name: 'sitting-knows-nothing-of-setting',
      severity: 'error',
      from: { path: '^src/modules/exams/sitting/' },
      to: { path: '^src/modules/exams/setting/' },
    },
    {
      name: 'what-exams-share-knows-neither-side',
      severity: 'error',
      from: { path: '^src/modules/exams/[^/]+$', pathNot: 'exams\\.module' },
      to: { path: '^src/modules/exams/(sitting|setting)/' },
    },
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
