// Intl spells zones out. These are the ones that the time zone database knows by their initials…
const BY_INITIALS =
  /^(?:(?:Eastern|Central|Mountain|Pacific|Atlantic|Newfoundland|Japan|China|Cuba|India|Israel|Irish|South Africa|New Zealand|Australian (?:Eastern|Central|Western)) (?:Standard|Daylight)|(?:British|(?:Central|Eastern|Western) European) Summer|Greenwich Mean|(?:Central|East) Africa|Korean Standard) Time$/;

// …and these the ones that it knows by other letters.
const BY_NAME: readonly (readonly [start: string, letters: string])[] = [
  ['Central European', 'CET'],
  ['Eastern European', 'EET'],
  ['Western European', 'WET'],
  ['Alaska Standard', 'AKST'],
  ['Alaska Daylight', 'AKDT'],
  ['Hawaii-Aleutian Standard', 'HST'],
  ['Hawaii-Aleutian Daylight', 'HDT'],
  ['Mexican Pacific Standard', 'MST'],
  ['Mexican Pacific Daylight', 'MDT'],
  ['Yukon', 'MST'],
  ['Moscow Standard', 'MSK'],
  ['Hong Kong', 'HKT'],
  ['Taipei', 'CST'],
  ['Taiwan', 'CST'],
  ['Pakistan', 'PKT'],
  ['Philippine', 'PST'],
  ['Chamorro', 'ChST'],
  ['American Samoa', 'SST'],
  ['Western Indonesia', 'WIB'],
  ['Central Indonesia', 'WITA'],
  ['Eastern Indonesia', 'WIT'],
  ['West Africa', 'WAT'],
];

export function abbreviate(longName: string): string | undefined {
  if (BY_INITIALS.test(longName)) return longName.replace(/[^A-Z]/g, '');
  return BY_NAME.find(([start]) => longName.startsWith(start))?.[1];
}
