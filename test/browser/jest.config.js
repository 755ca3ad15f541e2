const shared = require('../../jest.config');

module.exports = {
  ...shared,
  rootDir: '../..',
  testMatch: ['<rootDir>/test/browser/**/*.test.ts'],
  testPathIgnorePatterns: [],
  // These keep Ghost's apps in the user's cache, so that they are fetched only once.
  globalSetup: undefined,
};
