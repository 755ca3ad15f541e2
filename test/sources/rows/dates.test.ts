import { readDate } from '../../../src/sources/rows/dates';

it.each([
  ['2024-03-15 09:30:00', '2024-03-15T08:30:00Z'],
  ['2024-07-15', '2024-07-14T22:00:00Z'],
  ['20240315', '2024-03-14T23:00:00Z'],
  ['2024-03-15T09:30:00.25Z', '2024-03-15T09:30:00.250Z'],
  ['2024-03-15 09:30:00 -0530', '2024-03-15T15:00:00Z'],
  ['2024/3/5 9:30 PM UTC', '2024-03-05T21:30:00Z'],
  ['March 5th, 2024 at 12:05 am', '2024-03-04T23:05:00Z'],
  ['Fri, 15 Mar 2024 09:30:00 GMT', '2024-03-15T09:30:00Z'],
  ['Fri Mar 15 2024 09:30:00 GMT+0200 (Eastern European Time)', '2024-03-15T07:30:00Z'],
  ['15.03.2024', '2024-03-14T23:00:00Z'],
  ['03/15/2024', '2024-03-14T23:00:00Z'],
  [1710495000000, '2024-03-15T09:30:00Z'],
  ['1710495000', '2024-03-15T09:30:00Z'],
  [new Date(5), '1970-01-01T00:00:00.005Z'],
])('reads %s in Berlin', (written, iso) => {
  expect(readDate(written, 'Europe/Berlin')).toEqual({ time: Date.parse(iso) });
});

it.each([
  ['01/02/2024', 'the day or the month'],
  ['15/03/24', 'its year is short'],
  ['2024-03-15 09:30 CST', '"CST" is not an offset'],
  ['2024-02-30', 'not a date'],
  ['2024-03-15 25:00', 'not a date'],
  ['2024', 'not a date'],
  ['yesterday', 'not a date'],
])('refuses %s', (written, cause) => {
  expect(readDate(written)).toEqual({ error: expect.stringContaining(cause) });
});
