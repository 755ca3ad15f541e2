// Tests are compiled without type checks, and as CommonJS so that a lazy import() needs no VM flag.
const tsconfig = {
  target: 'ES2023',
  module: 'commonjs',
  esModuleInterop: true,
  isolatedModules: true,
  useDefineForClassFields: false,
};

module.exports = {
  roots: ['<rootDir>/src', '<rootDir>/test'],
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testPathIgnorePatterns: ['<rootDir>/test/browser/'],
  transform: { '\\.ts$': ['ts-jest', { tsconfig, diagnostics: false }] },
  globalSetup: '<rootDir>/test/support/cache-folder.cjs',
  // Only a hang should reach this, even on a busy machine.
  testTimeout: 180_000,
};
