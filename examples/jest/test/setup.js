/* global expect */
const { matchers } = require('planchette/testing');

expect.extend(matchers);
