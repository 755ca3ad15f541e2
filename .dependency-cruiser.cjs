// ESLint's import plugins pass over type-only imports, so circles are checked here.
module.exports = {
  forbidden: [{ name: 'no-import-circles', severity: 'error', from: {}, to: { circular: true } }],
  options: { tsPreCompilationDeps: true, includeOnly: '^src/' },
};
