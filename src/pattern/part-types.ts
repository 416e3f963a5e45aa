/** `Intl`'s name for what a letter shows, where it has one. */
const LETTERS_BY_PART_TYPE = {
  era: 'G',
  year: 'yYu',
  relatedYear: 'r',
  yearName: 'U',
  quarter: 'Qq',
  month: 'MLl',
  weekOfYear: 'w',
  weekOfMonth: 'W',
  day: 'd',
  dayOfYear: 'D',
  dayOfWeekInMonth: 'F',
  julianDay: 'g',
  relativeDay: 'R',
  weekday: 'Eec',
  dayPeriod: 'abB',
  hour: 'hHkK',
  minute: 'm',
  second: 's',
  fractionalSecond: 'S',
  millisecondsInDay: 'A',
  timeZoneName: 'zZOvVXx',
};

export function partTypeOf(letter: string): string {
  return Object.entries(LETTERS_BY_PART_TYPE).find(([, letters]) => letters.includes(letter))![0];
}
