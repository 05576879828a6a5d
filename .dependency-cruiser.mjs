// ESLint holds the layers apart. This holds the files within them: no circle of imports, types included.
export default {
  forbidden: [{ name: 'no-circle', severity: 'error', from: {}, to: { circular: true } }],
  options: { tsPreCompilationDeps: true, includeOnly: '^src/' },
};
