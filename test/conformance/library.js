// What a suite's `actual` gets: the exports of `icu4ts`, and those of `icu4ts/intl` as `intl`.
export * from 'icu4ts';
export * as intl from 'icu4ts/intl';
